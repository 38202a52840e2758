on:
  launch: {say: everything}
  ShowIntent: {say: everything}
  selected:
    set: {user.tea: "{{event.key}}"}
    say: You chose {{event.key}}.
    goTo: chosen
  BreakIntent:
    goTo: looping

states:
  chosen: {}
  looping:
    on:
      enter: {goTo: looping}

replies:
  everything:
    message: Which tea?
    card: {title: Tea of the day, text: A first flush from <Darjeeling>., imageUrl: "https://example.com/tea.png"}
    table: {title: Prices, headers: [Tea, Pot], rows: [[Sencha, "4.50"], [Assam, "3.80"]]}
    list:
      title: Teas
      items: [{key: T1, title: Sencha, text: Green and grassy}, {key: T2, title: Assam, text: Black and malty}]
    quickReplies: [Surprise me]
