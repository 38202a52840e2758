on:
  launch: Welcome to the tea room. What would you like?
  OrderIntent:
    cases:
      - when: not slots.tea
        say: Which tea?
        elicit: tea
      - add: {conversation.cups: 1}
        say: "Cup {{conversation.cups}} is {{slots.tea}} & milk. Anything else?"
  AMAZON.HelpIntent: You can order a tea. Will you?
  AMAZON.StopIntent: {say: Goodbye., end: true}

  MenuIntent:
    say:
      message: Which cake?
      quickReplies: [None]
      carousel:
        title: Cakes
        items:
          - {key: L, title: Lemon drizzle, text: Sharp, imageUrl: "https://example.com/lemon.png"}
          - {key: C, title: Carrot cake}
          - {key: S, title: Scones}
  selected: "{{event.key}} it is. Anything else?"
