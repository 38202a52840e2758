welcome: ¡Hola! ¿Qué quieres hacer?
help: Dime qué quieres hacer, o di para.
goodbye: ¡Adiós!
prompt: ¿Qué quieres hacer ahora?
nothingToRepeat: Todavía no he dicho nada.
notUnderstood:
  levels:
    - Perdona, no te he entendido.
    - Sigo sin entenderte. Puedes pedir ayuda.
    - message: Lo siento, no puedo ayudarte con eso. Adiós.
      listen: false
noInput:
  levels:
    - No he oído nada.
    - message: Lo dejo aquí. Adiós.
      listen: false
signIn:
  message: Primero vincula tu cuenta, y luego avísame.
  listen: true
askName: ¿Cómo te llamas?
askLocation: ¿Dónde estás?
denied: Sin eso no puedo hacerlo.
areYouSure: ¿Seguro?
notConfirmed: De acuerdo, no lo haré.
