schema:
  type: object

wording:
  en: "There is news from {{skillName}}."
  de: "Es gibt Neuigkeiten von {{skillName}}."
  es: "Hay novedades de {{skillName}}."
  fr: "Il y a du nouveau de la part de {{skillName}}."
  it: "Ci sono novità da {{skillName}}."
  pt: "Há novidades de {{skillName}}."
  ja: "{{skillName}}からお知らせがあります。"
