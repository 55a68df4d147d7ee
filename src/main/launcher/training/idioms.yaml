# The idioms of everyday JSON Schema, so that the code that converts them is in the command's start-up cache.
$schema: https://json-schema.org/draft/2020-12/schema
title: Movement
oneOf:
  - $ref: "#/$defs/departed"
  - $ref: "#/$defs/scrapped"
$defs:
  vessel:
    type: object
    required: [id, state]
    additionalProperties: false
    properties:
      id: { type: integer, minimum: 1, readOnly: true }
      state: { type: string, enum: [docked, sailing, scrapped], default: docked }
      closedAt: { type: [string, "null"], format: date-time }
      position: { type: array, prefixItems: [{ type: number }, { type: number }], items: false }
      labels:
        type: object
        patternProperties: { "^x-": { type: string } }
  departed:
    type: object
    required: [kind, vessel]
    properties:
      kind: { const: departed }
      vessel:
        allOf:
          - $ref: "#/$defs/vessel"
          - required: [position]
            properties:
              state: { enum: [sailing] }
              closedAt: { type: "null" }
  scrapped:
    type: object
    required: [kind]
    properties:
      kind: { const: scrapped }
      vessel:
        anyOf: [{ $ref: "#/$defs/vessel" }, { type: "null" }]
      sold: { type: boolean }
    if: { properties: { sold: { const: true } } }
    then: { required: [buyer], properties: { buyer: { type: string, minLength: 1 } } }
