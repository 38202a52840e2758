on:
  launch:
    - { when: user.name, say: 'Welcome back, {{user.name}}.', end: true }
    - Hello! What is your name?
  GreetIntent:
    set: { user.name: '{{slots.name}}' }
    say: Nice to meet you, {{slots.name}}.
    end: true
