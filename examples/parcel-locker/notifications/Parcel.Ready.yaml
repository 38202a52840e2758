schema:
  type: object
  required: [locker, size]
  properties:
    locker: {type: integer, minimum: 1}
    size: {enum: [S, L]}

wording:
  en: "Your {{worded.size}} parcel is in locker {{locker}}."
  de: "Dein {{worded.size}} Paket liegt in Fach {{locker}}."

words:
  en: {S: small, L: large}
  de: {S: kleines, L: großes}
