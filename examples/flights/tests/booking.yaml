name: A flight is found, corrected and booked
steps:
  - say: find a flight from Berlin to Paris on May 5th 2040
    expect: There is a flight from Berlin to Paris on 2040-05-05 for 120 euros. Shall I book it?
  - say: what about May 6th 2040
    expect: ... on 2040-05-06 ...
  - say: yes
    expect: How many seats?
  - say: two
    expect: That is 240 euros for 2. Is that right?
  - say: yes
    expect: Booked, under number 1. Anything else?
