# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  # A real skill would ask its backend, with "call". Here every fare is the same, and nothing flies on Christmas Day.
  api:searchFlights:
    result:
      from: "{{arguments.from}}"
      to: "{{arguments.to}}"
      date: "{{arguments.date}}"
      price: "{{endsWith(arguments.date, '-12-25') ? null : 120}}"

  api:bookFlight:
    add: {user.bookings: 1}
    result: {number: "{{user.bookings}}"}
