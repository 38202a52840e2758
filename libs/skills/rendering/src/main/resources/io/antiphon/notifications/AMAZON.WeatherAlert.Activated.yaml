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

wording:
  en: "There is a {{worded.weatherAlert.alertType}} alert for your area{{weatherAlert.source ? ', from ' + weatherAlert.source : ''}}."
  de: "Für deine Gegend gibt es eine Warnung vor {{worded.weatherAlert.alertType}}{{weatherAlert.source ? ', herausgegeben von ' + weatherAlert.source : ''}}."
  es: "Hay una alerta de {{worded.weatherAlert.alertType}} en tu zona{{weatherAlert.source ? ', según ' + weatherAlert.source : ''}}."
  fr: "Il y a une alerte {{worded.weatherAlert.alertType}} dans votre région{{weatherAlert.source ? ', selon ' + weatherAlert.source : ''}}."
  it: "C’è un’allerta per {{worded.weatherAlert.alertType}} nella tua zona{{weatherAlert.source ? ', secondo ' + weatherAlert.source : ''}}."
  pt: "Há um alerta de {{worded.weatherAlert.alertType}} na sua região{{weatherAlert.source ? ', segundo ' + weatherAlert.source : ''}}."
  ja: "{{weatherAlert.source ? '' + weatherAlert.source + 'によると、' : ''}}お住まいの地域に{{worded.weatherAlert.alertType}}の警報が出ています。"

words:
  en:
    TORNADO: tornado
    HURRICANE: hurricane
    SNOW_STORM: snowstorm
    THUNDER_STORM: thunderstorm
  de:
    TORNADO: einem Tornado
    HURRICANE: einem Orkan
    SNOW_STORM: einem Schneesturm
    THUNDER_STORM: Gewitter
  es:
    TORNADO: tornado
    HURRICANE: huracán
    SNOW_STORM: tormenta de nieve
    THUNDER_STORM: tormenta eléctrica
  fr:
    TORNADO: tornade
    HURRICANE: ouragan
    SNOW_STORM: tempête de neige
    THUNDER_STORM: orage
  it:
    TORNADO: tornado
    HURRICANE: uragano
    SNOW_STORM: tempesta di neve
    THUNDER_STORM: temporale
  pt:
    TORNADO: tornado
    HURRICANE: furacão
    SNOW_STORM: nevasca
    THUNDER_STORM: tempestade com raios
  ja:
    TORNADO: 竜巻
    HURRICANE: ハリケーン
    SNOW_STORM: 暴風雪
    THUNDER_STORM: 雷雨
