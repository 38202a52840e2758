name: Asking for the count does not change it, and a reset is confirmed
channels: [web-chat]
steps:
  - say: one more
    expect: Hello there, the count is 1.
  - say: "what's the count"
    expect: The count is 1...
  - say: reset my count
    expect: Set the count back to zero?
  - say: yes
    expect: The count is 0...
