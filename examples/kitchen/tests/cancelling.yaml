name: Cancelling is confirmed unless the sentence is a sample
channels: [web-chat]
steps:
  - grant: timers
  - grant: reminders
  - say: start a timer
    expect: For how long?
  - say: ten minutes
    expect: 10 minutes, starting now...
  - say: pause the timer
    expect: Paused...
  - say: pause the timer
    expect: That would change nothing...
  - say: cancel everything
    expect: Cancel all timers and reminders?
  - say: no
    expect: All right, I will not do that...
  - say: cancel the timer
    expect: Cancelled...
