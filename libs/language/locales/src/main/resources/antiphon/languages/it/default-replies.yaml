welcome: Ciao! Che cosa vuoi fare?
help: Dimmi che cosa vuoi fare, oppure di' stop.
goodbye: Arrivederci!
prompt: Che cosa vuoi fare adesso?
nothingToRepeat: Non ho ancora detto nulla.
notUnderstood:
  levels:
    - Scusa, non ho capito.
    - Continuo a non capire. Puoi chiedere aiuto.
    - message: Mi dispiace, non posso aiutarti. Arrivederci.
      listen: false
noInput:
  levels:
    - Non ho sentito nulla.
    - message: Mi fermo qui. Arrivederci.
      listen: false
signIn:
  message: Prima collega il tuo account, poi dimmi di continuare.
  listen: true
askName: Come ti chiami?
askLocation: Dove ti trovi?
denied: Senza questo non posso farlo.
areYouSure: Confermi?
notConfirmed: Va bene, non lo faccio.
