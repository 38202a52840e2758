name: It asks for the permission, and reminds every day
user: {timeZone: Europe/Berlin}
steps:
  - say: remind me to water the basil every day at 8 am
    expect: Do you allow Kitchen to set reminders?
  - say: yes
    expect:
      text: I will remind you every day...
      reminders: [Time to water the basil.]
  - advance: 25h
    expect: {rang: Time to water the basil.}
