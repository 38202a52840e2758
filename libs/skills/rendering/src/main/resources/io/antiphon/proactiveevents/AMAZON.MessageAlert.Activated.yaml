schema:
  type: object
  required: [state, messageGroup]
  properties:
    state:
      type: object
      required: [status]
      properties:
        status: {enum: [UNREAD, FLAGGED]}
        freshness: {enum: [NEW, OVERDUE]}
    messageGroup:
      type: object
      required: [creator, count]
      properties:
        creator: {$ref: "#/$defs/named"}
        count: {type: integer, minimum: 0}
        urgency: {enum: [URGENT]}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}
