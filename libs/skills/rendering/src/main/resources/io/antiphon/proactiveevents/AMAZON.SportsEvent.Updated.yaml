schema:
  type: object
  required: [sportsEvent]
  properties:
    update:
      type: object
      required: [scoreEarned, teamName]
      properties:
        scoreEarned: {type: integer, minimum: 0}
        teamName: {type: string, minLength: 1}
    sportsEvent:
      type: object
      required: [eventLeague, homeTeamStatistic, awayTeamStatistic]
      properties:
        eventLeague: {$ref: "#/$defs/named"}
        homeTeamStatistic:
          type: object
          required: [team, score]
          properties:
            team: {$ref: "#/$defs/named"}
            score: {type: integer, minimum: 0}
        awayTeamStatistic:
          type: object
          required: [team, score]
          properties:
            team: {$ref: "#/$defs/named"}
            score: {type: integer, minimum: 0}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}
