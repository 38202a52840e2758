# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: {say: "Shall we start the engines?", waitIn: ready}
  AMAZON.HelpIntent: Say "lift off" when you are ready.
  FlyIntent:
    startTask: {name: countdown.CountDown, input: {from: 2}}
  resumed:
    - {when: outcome.status == 200, say: "After {{outcome.result.counted}} seconds, we have lift-off!", end: true}
    - We stay on the ground.

states:
  ready:
    on:
      AMAZON.YesIntent: {waitIn: "", forward: FlyIntent}
      AMAZON.NoIntent: {say: We stay on the ground., end: true}
