swagger: "2.0"
info: { title: Tides, version: "1" }
host: tides.example.com
schemes: [https]
paths:
  /tides/next:
    get: { operationId: nextTide, tags: [tides], responses: { "200": { description: In minutes, schema: { type: integer } } } }
