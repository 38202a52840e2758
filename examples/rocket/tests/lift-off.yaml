name: It lifts off after the countdown
steps:
  - say: start the engines
    expect: ... May I send the request to countdown?
  - say: yes
    expect: "2"
  - say: next
    expect: "1"
  - say: next
    expect: {text: "Zero. ... After 2 seconds, we have lift-off!", end: true}
