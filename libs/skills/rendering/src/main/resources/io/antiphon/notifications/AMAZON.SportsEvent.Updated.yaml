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

wording:
  en: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' scored. ' : ''}}The score is {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."
  de: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' hat gepunktet. ' : ''}}Der Spielstand ist {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."
  es: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' ha marcado. ' : ''}}El marcador es {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."
  fr: "{{sportsEvent.eventLeague.name}} : {{update.teamName ? '' + update.teamName + ' a marqué. ' : ''}}Le score est {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."
  it: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' ha segnato. ' : ''}}Il punteggio è {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."
  pt: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' marcou. ' : ''}}O placar é {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."
  ja: "{{sportsEvent.eventLeague.name}}：{{update.teamName ? '' + update.teamName + 'が得点しました。' : ''}}スコアは{{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}、{{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}です。"
