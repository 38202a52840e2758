# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: What shall I add to the list?
  AddIntent:
    list: {add: "{{slots.item}}"}
    say: "I added {{slots.item}}."
  GotIntent:
    list: {complete: "{{slots.item}}"}
    say: "{{list.missing ? 'That is not on the list.' : 'Crossed off.'}}"
  RemoveIntent:
    list: {remove: "{{slots.item}}"}
    say: "{{list.missing ? 'That is not on the list.' : 'Removed.'}}"
  ReadIntent:
    list: shopping
    cases:
      - {when: list.items, say: "You need {{list.items, list}}."}
      - The list is empty.
  ClearIntent: {list: {clear: true}, say: The list is empty now.}

errors:
  - {when: error.type == 'list', say: I could not change the list.}
