name: It remembers a name
steps:
  - launch: true
    expect: Hello! What is your name?
  - say: my name is Ada
    expect:
      intent: GreetIntent
      slots: { name: Ada }
      text: Nice to meet you, Ada.
  - launch: true
    expect: Welcome back, Ada.
