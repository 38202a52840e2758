name: It greets in German
locale: de-DE
steps:
  - launch: true
    expect: Willkommen ...
