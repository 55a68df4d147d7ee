# The service's own description. ApiDocument fills in the formats and options from their declarations, and
# ApiDocumentTest sends every example.
openapi: 3.0.3
info:
  title: Typeferry
  version: "1"
  description: |
    Converts type definitions between JSON Schema, OpenAPI, TypeScript, GraphQL, Zod, Java, SureType and core-types, and
    to Python and Decap CMS. The output is valid, and whatever the target cannot say is reported at its place in the source.

    Each POST route takes a request in JSON or YAML, the document itself (the raw form), or multipart. In YAML, a
    document is a block of text that needs no escaping. Every route answers in YAML if `Accept` prefers that to JSON.

    Pick an example, leave the parameters empty, and press **Execute**. There is also a [playground](/).
servers:
  - url: /
tags:
  - name: Types
    description: Convert and check type definitions
  - name: Positions
    description: Go between paths and places in a text

paths:
  /convert:
    post:
      tags: [Types]
      operationId: convert
      summary: Convert type definitions to another format
      description: |
        With `to` in the query, the body is the document itself, whatever its content type, and the reply is the output:

            curl --data-binary @user.json 'localhost:8080/convert?to=ts'
      parameters:
        - name: to
          in: query
          description: The format to write. It selects the raw form, so leave it empty for a request in JSON or YAML.
          schema: {$ref: '#/components/schemas/TargetFormat'}
        - name: from
          in: query
          description: The document's format. Without it, the format is detected.
          schema: {$ref: '#/components/schemas/SourceFormat'}
        - $ref: '#/components/parameters/filename'
        - name: inputs
          in: query
          description: In a multipart request, the names of further `file` parts to convert with the first, as one project.
          schema: {type: array, items: {type: string}}
        - name: report
          in: query
          description: Answer a raw or multipart request with the JSON reply instead of the bare output.
          schema: {type: boolean}
        - $ref: '#/components/parameters/options'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ConvertRequest'}
            examples:
              jsonSchemaToTypeScript:
                summary: JSON Schema to TypeScript
                value:
                  from: jsc
                  to: ts
                  data:
                    title: User
                    type: object
                    required: [name]
                    properties:
                      name: {type: string, minLength: 1, description: As it is shown to others.}
                      role: {enum: [admin, member]}
              typeScriptToJsonSchema:
                summary: TypeScript to JSON Schema, with an option
                value:
                  from: ts
                  to: jsc
                  data: "export interface User { name: string; tags?: string[] }"
                  options: {jscDraft: 2020-12}
              graphQlToOpenApi:
                summary: GraphQL, detected, to OpenAPI
                value:
                  to: oapi
                  data: "type User { id: ID!, friends: [User!] }"
                  options: {oapiTitle: Users}
              relatedFiles:
                summary: A schema that refers to another file, to GraphQL
                value:
                  to: gql
                  filename: order.json
                  data:
                    type: object
                    properties:
                      shipTo: {$ref: common/address.json}
                  files:
                    common/address.json:
                      type: object
                      required: [city]
                      properties:
                        city: {type: string}
              project:
                summary: Two schemas as one project, with a TypeScript file for each
                value:
                  to: ts
                  filename: ship.json
                  data: {type: object, properties: {name: {type: string}}}
                  files:
                    port.json: {type: object, properties: {ships: {type: array, items: {$ref: ship.json}}}}
                  inputs: [port.json]
                  options: {split: true}
          application/yaml:
            schema: {$ref: '#/components/schemas/ConvertRequest'}
            example: |
              to: gql
              data: |
                /** Someone who has "signed in". */
                export interface User {
                  name: string;
                  tags?: string[];
                }
              options:
                gqlQuery: true
          text/plain:
            schema: {$ref: '#/components/schemas/RawDocument'}
            example: |
              // Set the parameter "to" above, such as to jsc. It marks this body as the document itself.
              export interface User {
                name: string;
                tags?: string[];
              }
          multipart/form-data:
            schema:
              type: object
              required: [file]
              description: Any other part counts as the query parameter of its name.
              properties:
                file: {$ref: '#/components/schemas/FileParts'}
      responses:
        "200":
          description: The conversion. A raw or multipart request gets the bare output, unless it sets `report`.
          headers:
            Typeferry-Lossless:
              description: With the bare output, whether the conversion is lossless.
              schema: {type: boolean}
            Typeferry-Diagnostics:
              description: With the bare output, the number of diagnostics that `report=true` would list.
              schema: {type: integer}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Conversion'}
            application/yaml:
              schema:
                oneOf:
                  - $ref: '#/components/schemas/Conversion'
                  - {type: string, description: "The bare output, where that is YAML."}
            text/plain:
              schema: {type: string}
            application/zip:
              schema: {type: string, format: binary, description: "With the option `split`, the files."}
        "400": {$ref: '#/components/responses/BadRequest'}
        "413": {$ref: '#/components/responses/TooLarge'}
        "422": {$ref: '#/components/responses/Unprocessable'}
        "503": {$ref: '#/components/responses/Busy'}

  /validate:
    post:
      tags: [Types]
      operationId: validate
      summary: Check a value against a type, or a document by itself
      description: |
        With `instance`, checks that value against a type in any source format. Without it, checks the document by the
        rules of its own format. Either verdict is a 200.

        With `from` or `filename` in the query, the body is the document to check:

            curl --data-binary @api.yaml 'localhost:8080/validate?from=oapi'
      parameters:
        - name: from
          in: query
          description: The document's format. It selects the raw form, so leave it empty for a request in JSON or YAML.
          schema: {$ref: '#/components/schemas/SourceFormat'}
        - $ref: '#/components/parameters/filename'
        - name: type
          in: query
          description: The type that the instance should have.
          schema: {type: string}
        - $ref: '#/components/parameters/options'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ValidateRequest'}
            examples:
              misspeltValue:
                summary: YAML with a misspelt value, against a TypeScript type
                value:
                  from: ts
                  data: "export interface Ticket { seats: number; deck: 'upper' | 'lower' }"
                  type: Ticket
                  instance: "seats: 2\ndeck: uper\n"
              goodValue:
                summary: A JSON value that meets its schema
                value:
                  data: {type: object, required: [seats], properties: {seats: {type: integer, minimum: 1}}}
                  instance: {seats: 2}
              document:
                summary: An OpenAPI document by itself
                value:
                  from: oapi
                  data: "openapi: 3.0.3\ninfo: {title: Tickets}\npaths: {}\n"
          application/yaml:
            schema: {$ref: '#/components/schemas/ValidateRequest'}
            example: |
              from: ts
              data: |
                export interface Ticket { seats: number; deck: "upper" | "lower" }
              instance: |
                seats: 2
                deck: uper
          text/plain:
            schema: {$ref: '#/components/schemas/RawDocument'}
            example: |
              # Set the parameter "from" above to oapi. It marks this body as the document itself.
              openapi: 3.0.3
              info: {title: Tickets}
              paths: {}
          multipart/form-data:
            schema:
              type: object
              required: [file]
              description: Any other part counts as the query parameter of its name.
              properties:
                file: {$ref: '#/components/schemas/FileParts'}
                instance:
                  type: string
                  format: binary
                  description: The value to check, as JSON or YAML.
      responses:
        "200":
          description: The verdict.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Validation'}
            application/yaml:
              schema: {$ref: '#/components/schemas/Validation'}
        "400": {$ref: '#/components/responses/BadRequest'}
        "413": {$ref: '#/components/responses/TooLarge'}
        "422": {$ref: '#/components/responses/Unprocessable'}
        "503": {$ref: '#/components/responses/Busy'}

  /diff:
    post:
      tags: [Types]
      operationId: diff
      summary: Compare two documents by meaning, and say whom each change breaks
      description: |
        The two may be in different formats. Each change comes with a value that one side accepts and the other refuses.
        Breaking changes are a 200 too.

            curl -F old=@api.ts -F new=@openapi.yaml localhost:8080/diff
      parameters:
        - $ref: '#/components/parameters/options'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DiffRequest'}
            examples:
              newlyRequired:
                summary: A schema that starts to require a property
                value:
                  old: {data: {title: Ticket, type: object, properties: {seats: {type: integer}}}}
                  new: {data: {title: Ticket, type: object, properties: {seats: {type: integer}}, required: [seats]}}
              acrossFormats:
                summary: A front end's TypeScript against the back end's GraphQL
                value:
                  old: {from: ts, data: "export interface Ticket { seats: number; deck?: string }"}
                  new: {from: gql, data: "type Ticket { seats: Int!, deck: String }"}
              events:
                summary: A schema of values that others read
                value:
                  old: {data: {title: Deck, type: string}}
                  new: {data: {title: Deck, type: [string, "null"]}}
                  options: {diffRole: output}
          application/yaml:
            schema: {$ref: '#/components/schemas/DiffRequest'}
            example: |
              old:
                data: |
                  export interface Ticket { seats: number; deck?: string }
              new:
                data: |
                  export interface Ticket { seats: number; deck: string }
          multipart/form-data:
            schema:
              type: object
              required: [old, new]
              description: Any other part counts as the query parameter of its name.
              properties:
                old: {$ref: '#/components/schemas/FileParts'}
                new: {$ref: '#/components/schemas/FileParts'}
                oldFrom: {$ref: '#/components/schemas/SourceFormat'}
                newFrom: {$ref: '#/components/schemas/SourceFormat'}
      responses:
        "200":
          description: The relations and the changes.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Comparison'}
            application/yaml:
              schema: {$ref: '#/components/schemas/Comparison'}
        "400": {$ref: '#/components/responses/BadRequest'}
        "413": {$ref: '#/components/responses/TooLarge'}
        "422": {$ref: '#/components/responses/Unprocessable'}
        "503": {$ref: '#/components/responses/Busy'}

  /formats:
    get:
      tags: [Types]
      operationId: formats
      summary: List the formats and the options
      description: Everything that a client needs to build a form for `/convert`.
      responses:
        "200":
          description: The formats and the options.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Catalog'}
            application/yaml:
              schema: {$ref: '#/components/schemas/Catalog'}

  /locate:
    post:
      tags: [Positions]
      operationId: locate
      summary: Find paths in a JSON or YAML text, and what stands at offsets
      description: |
        The text is parsed once, however much is asked. With `pointer`, `dotPath` or `offset` in the query, the body is
        the document itself; leave them empty for a request in JSON or YAML.

            curl --data-binary @package.json 'localhost:8080/locate?pointer=/name&pointer=/scripts/test'
      parameters:
        - name: pointer
          in: query
          description: RFC 6901 pointers to find.
          schema: {type: array, items: {type: string}}
        - name: dotPath
          in: query
          description: Paths to find, written as in JavaScript, such as `.pets[0].name`.
          schema: {type: array, items: {type: string}}
        - name: offset
          in: query
          description: Offsets to give the line, column and pointer of.
          schema: {type: array, items: {type: integer}}
        - name: markIdentifier
          in: query
          description: Find the keys of members instead of their values.
          schema: {type: boolean}
        - $ref: '#/components/parameters/filename'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LocateRequest'}
            examples:
              pointers:
                summary: Paths in JSON, in each spelling, one of them missing
                value:
                  data: "{\n  \"pets\": [\n    {\"name\": \"Rex\"}\n  ]\n}"
                  pointers:
                    - /pets/0/name
                    - [pets, 0]
                    - {dotPath: ".pets[0].name", markIdentifier: true}
                    - /pets/0/age
              offsets:
                summary: What stands at an offset in YAML
                value:
                  data: "pets:\n  - name: Rex\n"
                  offsets: [17]
              value:
                summary: A JSON value, which the reply gives as text
                value:
                  data: {pets: [{name: Rex}]}
                  indent: 2
                  dotPath: .pets[0].name
          application/yaml:
            schema: {$ref: '#/components/schemas/LocateRequest'}
            example: |
              data: |
                {
                  "pets": [{ "name": "Rex" }]
                }
              pointers: [/pets/0/name]
          text/plain:
            schema: {$ref: '#/components/schemas/RawDocument'}
            example: |
              # Add a "pointer" above, such as /pets/0/name. It marks this body as the document itself.
              pets:
                - name: Rex
      responses:
        "200":
          description: The answers, in the order asked.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Locations'}
            application/yaml:
              schema: {$ref: '#/components/schemas/Locations'}
        "400": {$ref: '#/components/responses/BadRequest'}
        "413": {$ref: '#/components/responses/TooLarge'}
        "422": {$ref: '#/components/responses/Unprocessable'}
        "503": {$ref: '#/components/responses/Busy'}

components:
  parameters:
    filename:
      name: filename
      in: query
      description: The name of a raw document. It helps to detect the format, and appears in diagnostics.
      schema: {type: string}
    options:
      name: options
      in: query
      description: Each option is a parameter of its own name. A list is `a,b`, and a map `a=b,c=d` or JSON.
      style: form
      explode: true
      schema: {$ref: '#/components/schemas/Options'}
      example: {}

  responses:
    BadRequest:
      description: The request is wrong, whatever its document holds. An unknown name comes with the nearest known one.
      content: &problem
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
        application/yaml:
          schema: {$ref: '#/components/schemas/Problem'}
    TooLarge:
      description: The request is over `max-request-size`, or the service's heap could never hold the work.
      content: *problem
    Unprocessable:
      description: The document has a fault, or the work on it reached a limit.
      content: *problem
    Busy:
      description: The service has no memory to spare just now.
      headers:
        Retry-After:
          description: The seconds to wait before sending the request again.
          schema: {type: integer}
      content: *problem

  schemas:
    SourceFormat:
      type: string
      description: A format to read. Without one, it is detected from the document's name and content.
    TargetFormat:
      type: string
      description: The format to write.
    Options:
      type: object
      description: How to convert. An option of a format that is not involved is ignored.
      example: {}

    Document:
      description: The document as text, or a JSON value, which is first printed with four spaces.
      anyOf: &textOrValue
        - {type: string, nullable: true}
        - {type: object}
        - {type: array, items: {}}
        - {type: number}
        - {type: boolean}
    RawDocument:
      type: string
      description: The document itself, in UTF-8, UTF-16 or a declared charset. It needs a parameter that selects the raw form.
    FileParts:
      type: array
      description: The document, and then the files that it refers to, each under its relative path as the file name.
      items: {type: string, format: binary}
    Filename:
      type: string
      description: The document's name. It helps to detect the format, references start from it, and diagnostics name it.
    Files:
      type: object
      description: >-
        What the document refers to, by relative path or by URI, each as text or as a JSON value. The service never opens
        a URL or a file.
      additionalProperties: true
    Inputs:
      type: array
      description: >-
        The names of those `files` that are read with the document as one project. All their types count, whether or not
        the document refers to them.
      items: {type: string}

    ConvertRequest:
      type: object
      description: What to convert, and to what.
      required: [to, data]
      additionalProperties: false
      properties:
        from: {$ref: '#/components/schemas/SourceFormat'}
        to: {$ref: '#/components/schemas/TargetFormat'}
        data: {$ref: '#/components/schemas/Document'}
        filename: {$ref: '#/components/schemas/Filename'}
        files: {$ref: '#/components/schemas/Files'}
        inputs: {$ref: '#/components/schemas/Inputs'}
        options: {$ref: '#/components/schemas/Options'}
    Conversion:
      type: object
      description: The output, and what became of the source.
      required: [from, to, convertedTypes, notConvertedTypes, lossless, diagnostics]
      properties:
        from: {type: string, description: "The id of the source's format, also where it was detected."}
        to: {type: string, description: The id of the output's format.}
        data: {type: string, description: "The output, unless it is split."}
        files:
          type: object
          description: With the option `split`, the output's texts by their relative paths.
          additionalProperties: true
        rootType: {type: string, description: "The output's name for the root schema, where there is one."}
        convertedTypes:
          type: array
          description: The source's types that the output represents, also those written in place.
          items: {type: string}
        notConvertedTypes:
          type: array
          description: The source's types that the output leaves out.
          items: {type: string}
        lossless:
          type: boolean
          description: Whether the output's types accept exactly the values that the source's do. If not, a diagnostic says why.
        diagnostics: {$ref: '#/components/schemas/Diagnostics'}
        sourceMap:
          type: array
          description: With the option `sourceMap`, where each type and property stands in both texts.
          items: {$ref: '#/components/schemas/Mapping'}
    Mapping:
      type: object
      description: A type, or one of its properties, in the source and in the output.
      required: [type, source, output]
      properties:
        type: {type: string, description: The output's name for the type.}
        property: {type: string, description: "The property, unless the entry is for the whole type."}
        source: {$ref: '#/components/schemas/Range'}
        output: {$ref: '#/components/schemas/Range'}

    ValidateRequest:
      type: object
      description: Type definitions, and optionally a value to check against them.
      required: [data]
      additionalProperties: false
      properties:
        from: {$ref: '#/components/schemas/SourceFormat'}
        data: {$ref: '#/components/schemas/Document'}
        filename: {$ref: '#/components/schemas/Filename'}
        files: {$ref: '#/components/schemas/Files'}
        options: {$ref: '#/components/schemas/Options'}
        type:
          type: string
          description: The type that the instance should have. Without it, the root schema or the only type.
        instance:
          description: The value to check. A string is JSON or YAML text; anything else, null too, is the value itself.
          anyOf: *textOrValue
    Validation:
      type: object
      description: The verdict, with every error.
      required: [ok, errors, explanation, diagnostics]
      properties:
        ok: {type: boolean, description: Whether there are no errors.}
        errors:
          type: array
          description: What is wrong, in the order of the text.
          items: {$ref: '#/components/schemas/ValidationError'}
        explanation: {type: string, description: The errors as code frames for people to read; empty if there are none.}
        diagnostics: {$ref: '#/components/schemas/Diagnostics'}
    ValidationError:
      type: object
      description: One fault, placed in the text that was checked.
      required: [keyword, message]
      properties:
        pointer: {type: string, description: "The faulty value's JSON pointer, in JSON or YAML."}
        keyword: {type: string, description: "The rule that was not met, such as `enum` or `required`."}
        message: {type: string, description: What is wrong.}
        hint: {type: string, description: What was probably meant.}
        file: {type: string, description: "The name of the text, if it has one."}
        start: {$ref: '#/components/schemas/Position'}
        end: {$ref: '#/components/schemas/Position'}

    DiffRequest:
      type: object
      description: What the clients go by, and what they will meet.
      required: [old, new]
      additionalProperties: false
      properties:
        old: {$ref: '#/components/schemas/DiffSide'}
        new: {$ref: '#/components/schemas/DiffSide'}
        options: {$ref: '#/components/schemas/Options'}
    DiffSide:
      type: object
      description: Type definitions in any source format.
      required: [data]
      additionalProperties: false
      properties:
        from: {$ref: '#/components/schemas/SourceFormat'}
        data: {$ref: '#/components/schemas/Document'}
        filename: {$ref: '#/components/schemas/Filename'}
        files: {$ref: '#/components/schemas/Files'}
        inputs: {$ref: '#/components/schemas/Inputs'}
    Comparison:
      type: object
      description: How two documents differ.
      required: [breaking, conclusive, types, changes, diagnostics, oldFrom, newFrom]
      properties:
        oldFrom: {type: string, description: "The id of the old document's format, also where it was detected."}
        newFrom: {type: string, description: "The id of the new document's format, also where it was detected."}
        breaking: {type: boolean, description: Whether a change is an error.}
        conclusive: {type: boolean, description: "False if nothing was compared, or a reference was lost. Then more may break than the changes show."}
        types:
          type: array
          description: The named types of both sides.
          items: {$ref: '#/components/schemas/ComparedType'}
        changes:
          type: array
          description: The differences, errors first.
          items: {$ref: '#/components/schemas/Change'}
        diagnostics: {$ref: '#/components/schemas/Diagnostics'}
    ComparedType:
      type: object
      description: A type, or a part of an operation such as `POST /pets 201`.
      required: [name, relation]
      properties:
        name: {type: string, description: Its name in the new document.}
        oldName: {type: string, description: "Its name in the old document, if that is another."}
        relation:
          type: string
          enum: [same, wider, narrower, different, added, removed, unknown]
          description: How the new set of values relates to the old one. All but `unknown` are proven.
        examples:
          type: array
          description: For the root, one for each side that accepts something which the other refuses.
          items: {$ref: '#/components/schemas/DiffExample'}
    Change:
      type: object
      description: One difference, under the innermost type that both sides name.
      required: [id, type, path, code, severity, breaks, message, old, new]
      properties:
        id: {type: string, description: "Names the change for the option `diffAccepted`, and survives edits elsewhere."}
        type: {type: string, description: The type or operation.}
        path: {type: string, description: "A JSON pointer into the value, with `*` for any item or other member."}
        argument: {type: string, description: The GraphQL argument of the field at that path.}
        code: {type: string, description: "The kind, for programs, such as `required-added`."}
        severity: {type: string, enum: [error, warning, info], description: How grave it is for those who use the type.}
        breaks:
          type: array
          description: Whom an error or a warning concerns. Writers make values, and readers get them.
          items: {type: string, enum: [writers, readers]}
        through:
          type: object
          description: For each of those, in words, the first operations or the type through which it reaches them, and a count of the rest.
          properties: {writers: {type: string}, readers: {type: string}}
        message: {type: string, description: What differs.}
        accepted: {type: string, description: "The reason that `diffAccepted` gives for it, which makes it an info."}
        old: {$ref: '#/components/schemas/Range'}
        new: {$ref: '#/components/schemas/Range'}
        example: {$ref: '#/components/schemas/DiffExample'}
    DiffExample:
      type: object
      description: A whole value of the type, which one side accepts and the other refuses.
      required: [value, acceptedBy]
      properties:
        value:
          description: The value.
          anyOf: *textOrValue
        acceptedBy: {type: string, enum: [old, new], description: The side that accepts it.}

    LocateRequest:
      type: object
      description: A JSON or YAML text, and what to find in it.
      required: [data]
      additionalProperties: false
      properties:
        data:
          description: JSON or YAML text, or a JSON value, which is first printed with `indent` spaces.
          anyOf: *textOrValue
        filename: {type: string, description: "The document's name. With `.yaml` or `.yml`, what is not JSON is always tried as YAML."}
        pointers:
          type: array
          description: The paths to find.
          items:
            oneOf:
              - {type: string, description: "An RFC 6901 pointer, also as a fragment that starts with `#`."}
              - $ref: '#/components/schemas/Segments'
              - $ref: '#/components/schemas/PathQuery'
        offsets:
          type: array
          description: Offsets to give the line, column and pointer of. They are clamped to the text.
          items: {type: integer}
        markIdentifier: {type: boolean, default: false, description: Find the keys of members instead of their values.}
        indent: {type: integer, minimum: 0, maximum: 10, default: 4, description: The spaces that a JSON value is printed with.}
        pointerPath: {type: string, description: A single RFC 6901 pointer.}
        path: {$ref: '#/components/schemas/Segments'}
        dotPath: {type: string, description: "A single path as in JavaScript, such as `.pets[0]['first name']`."}
    Segments:
      type: array
      description: A path as its keys and indexes.
      items:
        oneOf: [{type: string}, {type: integer}]
    PathQuery:
      type: object
      description: The options object of jsonpos. Of several paths, `path` counts first and then `dotPath`.
      additionalProperties: false
      properties:
        pointerPath: {type: string, description: An RFC 6901 pointer.}
        path: {$ref: '#/components/schemas/Segments'}
        dotPath: {type: string, description: A path as in JavaScript.}
        markIdentifier: {type: boolean, description: Overrides the request's `markIdentifier` for this path.}
    Locations:
      type: object
      description: The answers about one text.
      required: [locations, positions, diagnostics]
      properties:
        locations:
          type: array
          description: One for each path.
          items: {$ref: '#/components/schemas/Location'}
        positions:
          type: array
          description: One for each offset.
          items: {$ref: '#/components/schemas/Place'}
        diagnostics: {$ref: '#/components/schemas/Diagnostics'}
        text: {type: string, description: "If `data` was a JSON value, the text that the positions refer to."}
    Location:
      type: object
      description: Where a path leads. A missing one has `nearest`, its deepest existing ancestor, instead of a range.
      required: [pointer, found]
      properties:
        pointer: {type: string, description: "The path, as an RFC 6901 pointer."}
        found: {type: boolean, description: Whether the path exists.}
        start: {$ref: '#/components/schemas/Position'}
        end: {$ref: '#/components/schemas/Position'}
        nearest: {$ref: '#/components/schemas/Location'}
    Place:
      type: object
      description: What stands at an offset.
      required: [line, column, offset]
      properties:
        line: {type: integer, description: From 1.}
        column: {type: integer, description: From 1.}
        offset: {type: integer, description: "The offset, clamped to the text."}
        pointer: {type: string, description: The deepest member or item there. Absent if the text is neither JSON nor YAML.}

    Catalog:
      type: object
      description: What the service can do.
      required: [formats, options]
      properties:
        formats:
          type: array
          description: The formats.
          items: {$ref: '#/components/schemas/Format'}
        options:
          type: array
          description: The common options, and then each format's.
          items: {$ref: '#/components/schemas/Option'}
    Format:
      type: object
      description: A language of type definitions.
      required: [id, title, aliases, reads, writes, extension]
      properties:
        id: {type: string, description: Its name in `from` and `to`.}
        title: {type: string, description: Its name for people.}
        aliases: {type: array, description: Other names that are accepted., items: {type: string}}
        reads: {type: boolean, description: Whether it can be a source.}
        writes: {type: boolean, description: Whether it can be a target.}
        extension: {type: string, description: "The file extension of its output, with the default options."}
    Option:
      type: object
      description: The declaration of an option.
      required: [name, aliases, kind, values, description]
      properties:
        name: {type: string, description: Its name in JSON and in the query.}
        aliases: {type: array, description: Other names that are accepted., items: {type: string}}
        format: {type: string, description: The id of its format. Absent for a common option.}
        kind:
          type: string
          enum: [flag, choice, text, document, list, map]
          description: The shape of its value. A `document` is text of several lines.
        values: {type: array, description: The values of a `choice`., items: {type: string}}
        default: {description: "Its value when it is not set, if it has one.", anyOf: *textOrValue}
        description: {type: string, description: What it does.}

    Problem:
      type: object
      description: A refusal, in the form of RFC 9457.
      required: [type, title, status, detail, diagnostics]
      properties:
        type: {type: string, description: Always `about:blank`. The first diagnostic's `code` tells the kind.}
        title: {type: string, description: The name of the status.}
        status: {type: integer, description: The HTTP status.}
        detail: {type: string, description: "The cause, after its place if it has one."}
        diagnostics: {$ref: '#/components/schemas/Diagnostics'}
    Diagnostics:
      type: array
      description: What the user should know. Past 100 of one code, the rest are counted.
      items: {$ref: '#/components/schemas/Diagnostic'}
    Diagnostic:
      type: object
      description: A note about the request, with its place in the source if it has one.
      required: [severity, code, message]
      properties:
        severity:
          type: string
          enum: [error, warning, info]
          description: >-
            An `error` comes with a refusal. A `warning` is a type, member or name that changed or went missing. An `info`
            is a constraint that the target cannot enforce, or a choice made for the user.
        code: {type: string, description: "The kind, for programs, such as `constraint-not-enforced`."}
        side: {type: string, enum: [old, new], description: "In a comparison, the document that it concerns."}
        message: {type: string, description: What happened.}
        hint: {type: string, description: What to do about it.}
        file: {type: string, description: "The name of the source, if it has one, or the path of a file of a split output."}
        pointer: {type: string, description: "The place as a JSON pointer, in JSON or YAML."}
        start: {$ref: '#/components/schemas/Position'}
        end: {$ref: '#/components/schemas/Position'}
    Range:
      type: object
      description: A stretch of a text.
      required: [start, end]
      properties:
        file: {type: string, description: "The name of the source, if it has one."}
        start: {$ref: '#/components/schemas/Position'}
        end: {$ref: '#/components/schemas/Position'}
    Position:
      type: object
      description: A place in the decoded text, in UTF-16 units. The `end` of a range is exclusive.
      required: [line, column, offset]
      properties:
        line: {type: integer, description: From 1.}
        column: {type: integer, description: From 1.}
        offset: {type: integer, description: From 0.}
