# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  # A real skill would use "call" to ask its backend. Here every fare is the same, and there are no flights on Christmas
  # Day.
  api:searchFlights:
    result:
      from: "{{arguments.from}}"
      to: "{{arguments.to}}"
      date: "{{arguments.date}}"
      price: "{{endsWith(arguments.date, '-12-25') ? null : 120}}"

  api:bookFlight:
    add: {user.bookings: 1}
    result: {number: "{{user.bookings}}"}
