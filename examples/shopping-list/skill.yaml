# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: What shall I add to the list?
  AMAZON.HelpIntent: You can say "add milk and eggs", "I got the milk" or "read the list".

  AddIntent, GotIntent, RemoveIntent, CheckIntent: {when: not slots.item, say: "Which item?", elicit: item}
  AddIntent:
    list: {add: "{{slots.item}}"}
    say: "I added {{slots.item, list}}."
  GotIntent:
    list: {complete: "{{slots.item}}"}
    cases:
      - {when: list.missing, say: missing}
      - Crossed off.
  RemoveIntent:
    confirmIfInexact: "Remove {{slots.item, list}} from the list?"
    list: {remove: "{{slots.item}}"}
    cases:
      - {when: list.missing, say: missing}
      - Removed.
  CheckIntent:
    list: shopping
    say: "{{slots.item in list.items ? 'Yes, that is' : 'No, that is not'}} on the list."
  ReadIntent:
    list: shopping
    cases:
      - {when: list.items, say: "You need {{list.items, list}}."}
      - The list is empty.
  ClearIntent:
    confirmIfInexact: Clear the whole list?
    list: {clear: true}
    say: The list is empty now.

replies:
  missing: "I did not find {{list.missing, list}} on the list."

errors:
  - {when: error.type == 'list', say: I could not change the list.}
