schema:
  type: object
  required: [weatherAlert]
  properties:
    weatherAlert:
      type: object
      required: [alertType]
      properties:
        source: {type: string, minLength: 1}
        alertType: {enum: [TORNADO, HURRICANE, SNOW_STORM, THUNDER_STORM]}
