name: Opened by itself, it only says what it is for
steps:
  - launch: true
    expect: {text: I count down for other skills., end: true}
