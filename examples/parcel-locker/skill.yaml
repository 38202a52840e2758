# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: Shall I keep you posted, or do you need your code?
  AMAZON.HelpIntent: You can say "keep me posted", "where is my parcel" or "what is my code".
  FollowIntent:
    needs: notifications
    say: I will let you know.
  UnfollowIntent: To stop the messages, withdraw my permission to send notifications.
  NewsIntent: "{{inbox[0].text ?? 'There is no news yet.'}}"

  # The backend sends the code as a skill message, which the user does not see or hear.
  Messaging.MessageReceived:
    set: {user.code: "{{event.message.code}}"}
  CodeIntent: "{{user.code ? 'Your code is ' + user.code + '.' : 'You have no code yet.'}}"
