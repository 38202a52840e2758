# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: Shall we start the engines?
  FlyIntent:
    startTask: {name: countdown.CountDown, input: {from: 2}}
  resumed:
    - {when: outcome.status == 200, say: "After {{outcome.result.counted}} seconds, we have lift-off!", end: true}
    - We stay on the ground.
