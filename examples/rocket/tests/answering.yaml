name: Its first question takes a yes
channels: [web-chat]
steps:
  - launch: true
    expect: Shall we start the engines?
  - say: yes
    expect: "... May I send the request to countdown?"
