schema:
  type: object
  required: [availability, content]
  properties:
    availability:
      type: object
      required: [startTime, method]
      properties:
        startTime: {type: string, format: date-time}
        provider: {$ref: "#/$defs/named"}
        method: {enum: [STREAM, AIR, RELEASE, PREMIERE, DROP]}
    content:
      type: object
      required: [name, contentType]
      properties:
        name: {type: string, minLength: 1}
        contentType: {enum: [BOOK, EPISODE, ALBUM, SINGLE, MOVIE, GAME]}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}
