name: It asks for what is missing, and confirms
steps:
  - say: book a table
    expect: For how many?
  - say: just the two of us
    expect: On which day?
  - say: tomorrow
    expect: At what time?
  - say: 7 pm
    expect: A table for 2 on ... at 7:00 PM?
  - say: yes
    expect: {text: "Booked: 2 guests, ... at 19:00, inside.", end: true}
