# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: {say: I count down for other skills., end: true}
  # Outside a task there is nothing to count down.
  AMAZON.NextIntent, AMAZON.HelpIntent, unhandled: {when: conversation.from == null, forward: launch}
  task:CountDown:
    set: {conversation.from: "{{task.input.from}}", conversation.left: "{{task.input.from}}"}
    say: number
  AMAZON.NextIntent:
    add: {conversation.left: -1}
    cases:
      - {when: conversation.left > 0, say: number}
      - say: zero
        completeTask: {result: {counted: "{{conversation.from}}"}}

replies:
  number: {message: "{{conversation.left}}", listen: true}
  zero: Zero.
