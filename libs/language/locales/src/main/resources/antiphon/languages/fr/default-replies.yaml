welcome: Bienvenue ! Que voulez-vous faire ?
help: Dites-moi ce que vous voulez faire, ou dites stop.
goodbye: Au revoir !
prompt: Que voulez-vous faire maintenant ?
nothingToRepeat: Je n'ai encore rien dit.
notUnderstood:
  levels:
    - Désolé, je n'ai pas compris.
    - Je ne comprends toujours pas. Vous pouvez demander de l'aide.
    - message: Désolé, je ne peux pas vous aider. Au revoir.
      listen: false
noInput:
  levels:
    - Je n'ai rien entendu.
    - message: Je m'arrête ici. Au revoir.
      listen: false
signIn:
  message: Associez d'abord votre compte, puis dites-moi de continuer.
  listen: true
askName: Comment vous appelez-vous ?
askLocation: Où êtes-vous ?
denied: Sans cela, je ne peux pas le faire.
areYouSure: Vous confirmez ?
notConfirmed: Entendu, je ne le fais pas.
