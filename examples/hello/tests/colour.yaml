name: It remembers a colour
steps:
  - launch: true
    expect: Hello! What is your favourite colour?
  - say: my favourite colour is teal
    expect: {intent: TellColourIntent, slots: {colour: teal}}
  - say: stop
    expect: {text: Goodbye!, end: true}
  - launch: true
    expect: Hello again! Your favourite colour is teal.
