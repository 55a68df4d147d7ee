openapi: 3.1.0
info: { title: Station, version: "1" }
paths:
  /lockers:
    get:
      operationId: listLockers
      tags: [lockers]
      summary: Lists the lockers.
      parameters:
        - { name: size, in: query, description: Only those of one size., schema: { $ref: "#/components/schemas/LockerSize" } }
        - { name: sizes, in: query, schema: { type: array, items: { $ref: "#/components/schemas/LockerSize" } } }
        - { name: floors, in: query, explode: false, schema: { type: array, maxItems: 3, items: { type: integer, format: int32 } } }
        - { name: free-on, in: query, schema: { type: string, format: date } }
        - { name: since, in: query, schema: { type: string, format: date-time } }
        - { name: limit, in: query, schema: { type: integer, format: int32, minimum: 1, default: 20 } }
        - { name: note, in: query, schema: { type: string, default: "${user.home}" } }
        - { name: X-Wing, in: header, schema: { enum: [north-east, south] } }
      responses:
        "200":
          description: The arguments, as the server got them
          content: { application/json: { schema: { type: array, items: { type: string } } } }
    post:
      operationId: addLocker
      tags: [lockers]
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Locker" } } } }
      responses:
        "201": { description: Added, content: { application/json: { schema: { $ref: "#/components/schemas/Locker" } } } }
  /lockers/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64, minimum: 1 } }]
    patch:
      operationId: changeLocker
      tags: [lockers]
      requestBody: { required: true, content: { application/merge-patch+json: { schema: { $ref: "#/components/schemas/LockerChange" } } } }
      responses:
        "200": { description: Changed, content: { application/json: { schema: { $ref: "#/components/schemas/Locker" } } } }
    delete:
      operationId: removeLocker
      tags: [lockers]
      responses:
        "204": { description: Removed }
  /prices/{size}:
    get:
      operationId: getPrice
      tags: [desk]
      parameters: [{ name: size, in: path, required: true, schema: { $ref: "#/components/schemas/LockerSize" } }]
      responses:
        "200": { description: A text in JSON, content: { application/json: { schema: { type: string } } } }
  /photos:
    post:
      operationId: addPhoto
      tags: [desk]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo]
              properties: { photo: { type: string, format: binary }, caption: { type: string } }
      responses:
        "200": { description: What arrived, content: { text/plain: { schema: { type: string } } } }
  /payments:
    post:
      operationId: pay
      tags: [desk]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/Payment" } }
      responses:
        "200": { description: The same, content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Payment" } } } } }
  /keys:
    post:
      operationId: cutKey
      tags: [desk]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, required: [size], properties: { size: { $ref: "#/components/schemas/LockerSize" }, copies: { type: integer } } }
      responses:
        "200": { description: What arrived, content: { text/plain: { schema: { type: string } } } }
  /keys/search:
    post:
      operationId: findKeys
      tags: [desk]
      parameters: [{ name: page, in: query, schema: { type: integer } }]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { type: object, properties: { owner: { type: string } } }
      responses:
        "200": { description: What arrived, content: { text/plain: { schema: { type: string } } } }
components:
  schemas:
    LockerSize: { type: string, enum: [small, extra-large] }
    Locker:
      type: object
      required: [id, size]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        size: { $ref: "#/components/schemas/LockerSize" }
        label: { type: string, maxLength: 8 }
    LockerChange:
      type: object
      properties:
        size: { $ref: "#/components/schemas/LockerSize" }
        label: { type: [string, "null"], maxLength: 8 }
    Payment: { oneOf: [{ $ref: "#/components/schemas/Card" }, { $ref: "#/components/schemas/Transfer" }] }
    Card: { type: object, required: [number], properties: { number: { type: string, minLength: 1 }, pin: { type: string, format: password } } }
    Transfer: { type: object, required: [iban], properties: { iban: { type: string } } }
