welcome: Olá! O que você quer fazer?
help: Diga o que você quer fazer, ou diga pare.
goodbye: Até logo!
prompt: O que você quer fazer agora?
nothingToRepeat: Ainda não disse nada.
notUnderstood:
  levels:
    - Desculpe, não entendi.
    - Ainda não entendi. Você pode pedir ajuda.
    - message: Desculpe, não posso ajudar com isso. Até logo.
      listen: false
noInput:
  levels:
    - Não ouvi nada.
    - message: Vou parar por aqui. Até logo.
      listen: false
signIn:
  message: Primeiro vincule sua conta, e depois me avise.
  listen: true
askName: Como você se chama?
askLocation: Onde você está?
denied: Sem isso não posso fazer.
areYouSure: Tem certeza?
notConfirmed: Tudo bem, não vou fazer isso.
