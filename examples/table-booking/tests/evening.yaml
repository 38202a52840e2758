name: An evening is not a time yet
channels: [web-chat]
steps:
  - say: book dinner for two tomorrow evening
    expect: At what time?
  - say: half past seven
    expect: "...7:30 PM?"
