welcome: Willkommen! Was möchtest du tun?
help: Sag mir, was du tun möchtest, oder sag stopp.
goodbye: Auf Wiedersehen!
prompt: Was möchtest du als Nächstes tun?
nothingToRepeat: Ich habe noch nichts gesagt.
notUnderstood:
  levels:
    - Das habe ich leider nicht verstanden.
    - Das habe ich wieder nicht verstanden. Du kannst um Hilfe bitten.
    - message: Dabei kann ich leider nicht helfen. Auf Wiedersehen.
      listen: false
noInput:
  levels:
    - Ich habe nichts gehört.
    - message: Ich höre hier auf. Auf Wiedersehen.
      listen: false
signIn:
  message: Bitte verknüpfe zuerst dein Konto, und sag mir dann Bescheid.
  listen: true
askName: Wie heißt du?
askLocation: Wo bist du?
denied: Ohne das geht es leider nicht.
areYouSure: Bist du sicher?
notConfirmed: In Ordnung, dann mache ich das nicht.
