name: It remembers the usual
steps:
  - say: I would like a latte
    expect: What size latte?
  - say: make it big
    expect:
      slots: {size: large}
      text: One large latte, coming up. That was order number 1.
  - launch: true
    expect: Welcome back. Your usual is a large latte. What would you like?
