name: It serves only what is on the menu
channels: [web-chat]
steps:
  - say: I would like a pizza
    expect: Sorry...
  - say: the usual
    expect: You have no usual yet. What would you like?
