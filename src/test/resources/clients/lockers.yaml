swagger: "2.0"
info: { title: Lockers, version: "1" }
paths:
  /lockers:
    post:
      operationId: addLocker
      parameters: [{ name: locker, in: body, required: true, schema: { $ref: "#/definitions/Locker" } }]
      responses:
        "201": { description: Added, schema: { $ref: "#/definitions/Locker" } }
  /lockers/{id}:
    parameters: [{ name: id, in: path, required: true, type: integer }]
    get:
      operationId: getLocker
      parameters:
        - { name: fields, in: query, type: array, items: { type: string }, collectionFormat: multi }
        - { name: X-Station, in: header, required: true, type: string }
      responses:
        "200": { description: Found, schema: { $ref: "#/definitions/Locker" } }
        "404": { description: Unknown, schema: { type: object, required: [reason], properties: { reason: { type: string } } } }
    put:
      operationId: putPhoto
      consumes: [multipart/form-data]
      parameters: [{ name: photo, in: formData, required: true, type: file }]
      responses:
        "204": { description: Stored }
definitions:
  Locker:
    type: object
    required: [id, size]
    properties:
      id: { type: integer, readOnly: true }
      size: { type: string, enum: [small, large] }
