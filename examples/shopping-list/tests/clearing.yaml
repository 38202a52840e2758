name: Clearing is confirmed unless the sentence is a sample
steps:
  - grant: lists
  - say: add milk
    expect: I added milk...
  - say: wipe the whole list
    expect: Clear the whole list?
  - say: no
    expect: All right, I will not do that...
  - say: read the list
    expect: You need milk...
  - say: wipe the whole list
    expect: Clear the whole list?
  - say: yes
    expect: The list is empty now...
