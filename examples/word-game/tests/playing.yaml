name: A right answer earns a coin, and a wrong one does not
steps:
  - launch: true
    expect: Welcome to Opposites. What is the opposite of hot?
  - say: cold
    expect: ... You have one coin. What is the opposite of day?
  - say: banana
    expect: ... night. What is the opposite of big?
  - say: my score
    expect: You have one coin...
