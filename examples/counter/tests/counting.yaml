name: The count goes up
steps:
  - say: count for Ada
    expect: {intent: CountIntent, slots: {name: Ada}, text: "Hello Ada, the count is 1."}
  - say: count
    expect: {slots: {name: []}, text: "Hello there, the count is 2.", end: false}
