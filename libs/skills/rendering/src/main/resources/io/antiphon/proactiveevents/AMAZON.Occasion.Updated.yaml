schema:
  type: object
  required: [state, occasion]
  properties:
    state:
      type: object
      required: [confirmationStatus]
      properties:
        confirmationStatus: {enum: [CONFIRMED, CANCELED, RESCHEDULED, REQUESTED, CREATED, UPDATED]}
    occasion:
      type: object
      required: [occasionType, subject, provider, bookingTime]
      properties:
        occasionType: {enum: [RESERVATION, RESERVATION_REQUEST, APPOINTMENT, APPOINTMENT_REQUEST]}
        subject: {type: string, minLength: 1}
        provider: {$ref: "#/$defs/named"}
        bookingTime: {type: string, format: date-time}
        broker: {$ref: "#/$defs/named"}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}
