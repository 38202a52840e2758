name: A customer hears their balance
user: {accessToken: a-token}
steps:
  - say: what is my savings balance
    expect:
      intent: BalanceIntent
      slots: {kind: savings}
      text: You have $8,000.00 in savings ending in ...
