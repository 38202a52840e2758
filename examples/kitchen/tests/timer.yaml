name: A timer rings when its time is up
steps:
  - grant: timers
  - say: pasta timer for ten minutes
    expect:
      intent: TimerIntent
      slots: {dish: pasta, duration: PT10M}
      text: 10 minutes, starting now...
      timers: [pasta]
  - advance: 10m
    expect:
      rang: ...pasta...
      timers: []
