# What `typeferry init` proposes. A row applies if each condition under `if` holds, and none under `unless`. A condition
# is a fact about the inputs or the project, or several joined by "or". `why` becomes the comment above what the row sets.

# The projects that get the types of inputs which lie outside them.
clients:
  - if: [from oapi, has openapi-fetch or has openapi-typescript]

# The first row that applies. {code} is the folder of the project's code, {name} comes from the inputs, and {number}
# is empty unless the path is taken. With split, the output is a folder and loses its extension.
targets:
  - if: [controllers]
    set: { to: oapi, output: "{project}openapi{number}.yaml" }
  - if: [replaces openapi-typescript or replaces json2ts or replaces graphql-codegen]
    unless: [other plugins]
    set: { to: ts, output: "{code}generated/{name}{number}.ts" }
  - if: [other plugins]
    why: Typeferry writes types and typed documents, but no hooks, resolvers or presets. So the old output stays.
    set: { to: ts, output: "{code}generated/{name}{number}.ts" }
  - if: [in pom.xml]
    why: A Maven project. With this file beside the POM, Typeferry's plugin adds the output to the sources.
    set: { to: java, output: "{project}target/generated-sources/typeferry" }
  - if: [in build.gradle]
    why: A Gradle project. Add the folder to sourceSets.main.
    set: { to: java, output: "{project}build/generated/typeferry" }
  - if: [in pyproject.toml]
    why: A Python project. The models need Pydantic 2.13 or later.
    set: { to: py, output: "{code}{name_}_models{number}.py" }
  - if: [from oapi, has openapi-fetch or has openapi-typescript]
    why: The project has openapi-fetch or openapi-typescript.
    set: { to: ts, output: "{code}generated/{name}{number}.ts" }
  - if: [has zod 4]
    unless: [from gql]
    why: The project has Zod 4, so it gets validators with its types.
    set: { to: zod, output: "{code}generated/{name}{number}.ts" }
  - if: [has zod 3]
    unless: [from gql]
    why: "The project has Zod 3. After upgrading to Zod 4, 'to: zod' gives validators too."
    set: { to: ts, output: "{code}generated/{name}{number}.ts" }
  - if: [in package.json]
    why: A TypeScript project.
    set: { to: ts, output: "{code}generated/{name}{number}.ts" }
  - why: No project of TypeScript, Java or Python was found, so this is a guess. Others are zod, java and py.
    set: { to: ts, output: "{code}generated/{name}{number}.ts" }

# Each row that applies. An option keeps the first value that it gets.
options:
  - if: [controllers]
    why: The controllers' methods become paths, as with springdoc.
    set: { operations: true, oapiSchemaVersion: 3.1.0 }

  - if: [to ts, from oapi or replaces openapi-typescript]
    why: Also write paths, operations and components, which openapi-fetch takes.
    set: { operations: true }
  - if: [to ts, from oapi or replaces openapi-typescript, has openapi-typescript or replaces openapi-typescript]
    unless: [has openapi-typescript 5 or has openapi-typescript 6, flag --default-non-nullable false]
    why: As in openapi-typescript 7, a member with a default is required.
    set: { tsRequireDefaults: true }
  - if: [flag --default-non-nullable]
    unless: [flag --default-non-nullable false]
    why: For --default-non-nullable.
    set: { tsRequireDefaults: true }
  - if: [flag --enum]
    why: For --enum. An enum in place is named after its operation or type; rename can keep the old name.
    set: { tsEnums: enum, tsNameEnums: true, tsEnumMembers: value }
  - if: [flag --enum-values]
    why: For --enum-values.
    set: { tsEnums: array, tsNameEnums: true }
  - if: [flag --additional-properties]
    why: For --additional-properties.
    set: { tsOpenObjects: true }

  # These need no option. They are listed so that they are not reported as lost.
  - if: [flag -i or flag --input or flag -o or flag --output or flag --check or config scalars]
  - if: [flag --root-types or flag --root-types-no-schema-prefix or flag --empty-objects-unknown]

  - if: [to ts, queries, plugin typed-document-node or other plugins]
    why: Also write each query as a TypedDocumentNode, a type of @graphql-typed-document-node/core.
    set: { operations: true }
  - if: [to ts, queries, has @graphql-typed-document-node/core or has @apollo/client or has urql or has graphql-request]
    unless: [replaces graphql-codegen]
    why: Also write each query as a TypedDocumentNode, a type of @graphql-typed-document-node/core.
    set: { operations: true }
  - if: [config nonOptionalTypename true]
    why: For nonOptionalTypename.
    set: { gqlTypename: required }
  - if: [config skipTypename true]
    why: For skipTypename.
    set: { gqlTypename: none }
  - if: [config enumsAsTypes true]
    why: For enumsAsTypes.
    set: { tsEnums: union }
  - if: [config enumsAsConst true]
    why: For enumsAsConst.
    set: { tsEnums: const }
  - if: [config dedupeOperationSuffix true]
    why: For dedupeOperationSuffix.
    set: { gqlDedupeSuffix: true }
  - if: [to ts, from gql, replaces graphql-codegen or has @graphql-codegen/cli]
    why: The defaults of graphql-codegen.
    set: { gqlArgumentTypes: true, gqlTypename: optional, tsEnums: enum, tsInterfaces: false, tsUseUnknown: false }
  - if: [to ts, queries, replaces graphql-codegen or has @graphql-codegen/cli]
    unless: [config avoidOptionals true or config avoidOptionals.field true]
    set: { gqlOptionalNulls: true }
  - if: [to ts, from gql, replaces graphql-codegen or has @graphql-codegen/cli]
    unless: [config namingConvention.enumValues or config namingConvention "keep"]
    set: { gqlEnumKeys: pascal }

  - if: [to ts or to zod, several files]
    why: A module for each schema.
    set: { split: true }
  - if: [to ts or to zod, several files, allowImportingTsExtensions true]
    unless: [moduleResolution bundler]
    why: The tsconfig has allowImportingTsExtensions.
    set: { importExtension: ts }
  - if: [to ts or to zod, several files, moduleResolution bundler or moduleResolution node or moduleResolution node10]
    why: With the tsconfig's moduleResolution, imports need no extension.
    set: { importExtension: none }

  - if: [to java]
    why: A file for each type.
    set: { split: true }
  - if: [to java]
    why: A package of its own, so that no name clashes with one of the project's.
    set: { javaPackage: "{package}" }
  - if: [to java, from oapi, has org.springframework.boot or has spring-web or has spring-webmvc]
    unless: [Spring Boot 2 or Spring Boot 3.0 or Spring Boot 3.1 or Spring Boot 3.2 or Spring Boot 3.3]
    why: Also write an interface for each tag, for Spring's controllers and clients.
    set: { operations: true }
  - if: [replaces openapi-generator]
    why: As with openapi-generator, each method returns a ResponseEntity and each model can be built step by step.
    set: { javaResponseEntities: true, javaBuilders: all }
  - if: [to java or controllers, Spring Boot 2 or Spring Boot 3 or has com.fasterxml.jackson.core]
    unless: [Spring Boot 4 or has tools.jackson.core]
    why: The project has Jackson 2.
    set: { javaJackson: "2" }
