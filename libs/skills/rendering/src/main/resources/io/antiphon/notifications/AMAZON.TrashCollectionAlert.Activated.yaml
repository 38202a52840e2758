schema:
  type: object
  required: [alert]
  properties:
    alert:
      type: object
      required: [garbageTypes, collectionDayOfWeek]
      properties:
        garbageTypes: {type: array, minItems: 1, items: {enum: [BOTTLES, BULKY, BURNABLE, CANS, CLOTHING, COMPOSTABLE, CRUSHABLE, GARDEN_WASTE, GLASS, HAZARDOUS, HOME_APPLIANCES, KITCHEN_WASTE, LANDFILL, PET_BOTTLES, RECYCLABLE_PLASTICS, WASTE_PAPER]}}
        collectionDayOfWeek: {enum: [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY]}

wording:
  en: "{{worded.alert.collectionDayOfWeek}} is collection day for {{worded.alert.garbageTypes}}."
  de: "Am {{worded.alert.collectionDayOfWeek}} wird abgeholt: {{worded.alert.garbageTypes}}."
  es: "El {{worded.alert.collectionDayOfWeek}} hay recogida de {{worded.alert.garbageTypes}}."
  fr: "{{worded.alert.collectionDayOfWeek}}, la collecte concerne : {{worded.alert.garbageTypes}}."
  it: "{{worded.alert.collectionDayOfWeek}} c’è la raccolta di {{worded.alert.garbageTypes}}."
  pt: "{{worded.alert.collectionDayOfWeek}} há coleta de {{worded.alert.garbageTypes}}."
  ja: "{{worded.alert.collectionDayOfWeek}}は{{worded.alert.garbageTypes}}の収集日です。"

words:
  en:
    MONDAY: Monday
    TUESDAY: Tuesday
    WEDNESDAY: Wednesday
    THURSDAY: Thursday
    FRIDAY: Friday
    SATURDAY: Saturday
    SUNDAY: Sunday
    BOTTLES: bottles
    BULKY: bulky waste
    BURNABLE: burnable waste
    CANS: cans
    CLOTHING: clothing
    COMPOSTABLE: compost
    CRUSHABLE: crushable waste
    GARDEN_WASTE: garden waste
    GLASS: glass
    HAZARDOUS: hazardous waste
    HOME_APPLIANCES: home appliances
    KITCHEN_WASTE: kitchen waste
    LANDFILL: general waste
    PET_BOTTLES: plastic bottles
    RECYCLABLE_PLASTICS: recyclable plastics
    WASTE_PAPER: paper
  de:
    MONDAY: Montag
    TUESDAY: Dienstag
    WEDNESDAY: Mittwoch
    THURSDAY: Donnerstag
    FRIDAY: Freitag
    SATURDAY: Samstag
    SUNDAY: Sonntag
    BOTTLES: Flaschen
    BULKY: Sperrmüll
    BURNABLE: brennbarer Abfall
    CANS: Dosen
    CLOTHING: Altkleider
    COMPOSTABLE: Biomüll
    CRUSHABLE: zerkleinerbarer Abfall
    GARDEN_WASTE: Gartenabfall
    GLASS: Glas
    HAZARDOUS: Sondermüll
    HOME_APPLIANCES: Elektrogeräte
    KITCHEN_WASTE: Küchenabfall
    LANDFILL: Restmüll
    PET_BOTTLES: PET-Flaschen
    RECYCLABLE_PLASTICS: Kunststoff
    WASTE_PAPER: Altpapier
  es:
    MONDAY: lunes
    TUESDAY: martes
    WEDNESDAY: miércoles
    THURSDAY: jueves
    FRIDAY: viernes
    SATURDAY: sábado
    SUNDAY: domingo
    BOTTLES: botellas
    BULKY: residuos voluminosos
    BURNABLE: residuos combustibles
    CANS: latas
    CLOTHING: ropa
    COMPOSTABLE: residuos orgánicos
    CRUSHABLE: residuos triturables
    GARDEN_WASTE: restos de jardín
    GLASS: vidrio
    HAZARDOUS: residuos peligrosos
    HOME_APPLIANCES: electrodomésticos
    KITCHEN_WASTE: restos de cocina
    LANDFILL: basura general
    PET_BOTTLES: botellas de plástico
    RECYCLABLE_PLASTICS: plásticos reciclables
    WASTE_PAPER: papel
  fr:
    MONDAY: Lundi
    TUESDAY: Mardi
    WEDNESDAY: Mercredi
    THURSDAY: Jeudi
    FRIDAY: Vendredi
    SATURDAY: Samedi
    SUNDAY: Dimanche
    BOTTLES: bouteilles
    BULKY: encombrants
    BURNABLE: déchets combustibles
    CANS: canettes
    CLOTHING: vêtements
    COMPOSTABLE: déchets compostables
    CRUSHABLE: déchets broyables
    GARDEN_WASTE: déchets verts
    GLASS: verre
    HAZARDOUS: déchets dangereux
    HOME_APPLIANCES: électroménager
    KITCHEN_WASTE: déchets de cuisine
    LANDFILL: ordures ménagères
    PET_BOTTLES: bouteilles en plastique
    RECYCLABLE_PLASTICS: plastiques recyclables
    WASTE_PAPER: papier
  it:
    MONDAY: Lunedì
    TUESDAY: Martedì
    WEDNESDAY: Mercoledì
    THURSDAY: Giovedì
    FRIDAY: Venerdì
    SATURDAY: Sabato
    SUNDAY: Domenica
    BOTTLES: bottiglie
    BULKY: rifiuti ingombranti
    BURNABLE: rifiuti combustibili
    CANS: lattine
    CLOTHING: abiti
    COMPOSTABLE: organico
    CRUSHABLE: rifiuti triturabili
    GARDEN_WASTE: sfalci
    GLASS: vetro
    HAZARDOUS: rifiuti pericolosi
    HOME_APPLIANCES: elettrodomestici
    KITCHEN_WASTE: scarti di cucina
    LANDFILL: indifferenziato
    PET_BOTTLES: bottiglie di plastica
    RECYCLABLE_PLASTICS: plastica riciclabile
    WASTE_PAPER: carta
  pt:
    MONDAY: Na segunda-feira
    TUESDAY: Na terça-feira
    WEDNESDAY: Na quarta-feira
    THURSDAY: Na quinta-feira
    FRIDAY: Na sexta-feira
    SATURDAY: No sábado
    SUNDAY: No domingo
    BOTTLES: garrafas
    BULKY: resíduos volumosos
    BURNABLE: resíduos combustíveis
    CANS: latas
    CLOTHING: roupas
    COMPOSTABLE: resíduos orgânicos
    CRUSHABLE: resíduos trituráveis
    GARDEN_WASTE: resíduos de jardim
    GLASS: vidro
    HAZARDOUS: resíduos perigosos
    HOME_APPLIANCES: eletrodomésticos
    KITCHEN_WASTE: restos de cozinha
    LANDFILL: lixo comum
    PET_BOTTLES: garrafas PET
    RECYCLABLE_PLASTICS: plásticos recicláveis
    WASTE_PAPER: papel
  ja:
    MONDAY: 月曜日
    TUESDAY: 火曜日
    WEDNESDAY: 水曜日
    THURSDAY: 木曜日
    FRIDAY: 金曜日
    SATURDAY: 土曜日
    SUNDAY: 日曜日
    BOTTLES: びん
    BULKY: 粗大ごみ
    BURNABLE: 燃えるごみ
    CANS: 缶
    CLOTHING: 古着
    COMPOSTABLE: 堆肥用ごみ
    CRUSHABLE: 破砕ごみ
    GARDEN_WASTE: 草木
    GLASS: ガラス
    HAZARDOUS: 有害ごみ
    HOME_APPLIANCES: 家電
    KITCHEN_WASTE: 生ごみ
    LANDFILL: 埋立ごみ
    PET_BOTTLES: ペットボトル
    RECYCLABLE_PLASTICS: 資源プラスチック
    WASTE_PAPER: 古紙
