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
