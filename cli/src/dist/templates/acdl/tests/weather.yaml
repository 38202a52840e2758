name: It asks for the city, and takes a correction
steps:
  - say: what is the weather
    expect: In which city?
  - say: Boston
    expect: Expect 21 degrees in Boston.
  - say: what about Denver
    expect: Expect 21 degrees in Denver.
