title: Booking
type: object
required: [vessel, nights]
properties:
  vessel: { type: string }
  nights: { type: integer, minimum: 1 }
  insurance: { $ref: missing.yaml }
