# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: Whom shall I count for?
  CountIntent:
    add: {user.count: 1}
    say: counted
  TotalIntent: "The count is {{user.count ?? 0}}."
  ResetIntent:
    confirmIfInexact: Set the count back to zero?
    remove: user.count
    say: The count is 0.

replies:
  counted:
    message: "Hello {{slots.name ?? 'there'}}, the count is {{user.count}}."
    listen: true
