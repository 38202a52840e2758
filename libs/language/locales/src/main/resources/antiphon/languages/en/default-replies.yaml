welcome: Welcome! What would you like to do?
help: Tell me what you would like to do, or say stop.
goodbye: Goodbye!
prompt: What would you like to do next?
nothingToRepeat: I have not said anything yet.
notUnderstood:
  levels:
    - Sorry, I did not get that.
    - Sorry, I still did not get that. You can ask for help.
    - message: Sorry, I cannot help with that. Goodbye.
      listen: false
noInput:
  levels:
    - I did not hear anything.
    - message: I will stop here. Goodbye.
      listen: false
signIn:
  message: Please link your account first, and then tell me to go on.
  listen: true
askName: What is your name?
askLocation: Where are you?
denied: Without that I cannot do it.
areYouSure: Are you sure?
notConfirmed: All right, I will not do that.
