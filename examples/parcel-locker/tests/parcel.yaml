name: A parcel is announced, and its code is kept
steps:
  - grant: notifications
  - notify: {event: Parcel.Ready, payload: {locker: 12, size: S}}
    expect: {notification: Your small parcel is in locker 12.}
  - message: {code: "4711"}
  # Some channels read the notification out first.
  - say: what is my code
    expect: ... Your code is 4711...
