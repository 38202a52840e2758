name: Items are added and crossed off
steps:
  - grant: lists
  - say: add milk
    expect: I added milk...
  - say: we are out of eggs
    expect:
      lists: {shopping: [milk, eggs]}
  - say: I bought milk
    expect:
      text: Crossed off...
      lists: {shopping: [eggs]}
