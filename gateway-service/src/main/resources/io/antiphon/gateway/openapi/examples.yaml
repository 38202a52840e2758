parameters:
  skill: hello
  user: user-1
  partner: example
  keyId: backend
  channel: alexa
  identity: "alexa:amzn1.ask.account.example"
  webhook: backend
  household: home-1
  status: active
  task: countdown.CountDown
  version: "1"
  routine: morning
  deviceId: any
  setting: timeZone
  field: givenName

routes:
  createPartner:
    body: {partnerId: example, name: Example partner}
  createKey:
    body: {keyId: backend}
  rotateKey:
    body: {overlap: PT1H}

  publishSkill:
    parameters: {skill: demo}
    body:
      interactionModel:
        languageModel:
          invocationName: my demo
          intents:
            - {name: HelloIntent, samples: [hello]}
            - {name: AMAZON.StopIntent}
  rotateClientSecret:
    parameters: {skill: demo}
    body: {overlap: PT1H}
  removeSkill:
    parameters: {skill: demo}

  changeReplies:
    parameters: {locale: en}
    body: {welcome: "Hello again. What shall we do?"}
  restoreReplies:
    parameters: {locale: en}

  takeTurn:
    body: {userId: user-1, text: my favourite colour is teal}

  simulateTurn:
    parameters: {channel: bot-framework}
    body: {userId: user-1, text: what is my favourite colour}

  updateUser:
    body:
      permissions:
        - alexa::profile:given_name:read
        - alexa::devices:all:address:full:read
        - alexa::alerts:timers:skill:readwrite
        - alexa::alerts:reminders:skill:readwrite
        - alexa::household:lists:read
        - alexa::household:lists:write
      timeZone: Europe/London
      profile:
        givenName: Example
        address: {city: London, postalCode: SW1A 1AA, countryCode: GB}
  linkIdentity:
    body: {keep: USER}
  saveUserData:
    body: {colour: green}

  connectChannel:
    body: {applicationIds: [amzn1.ask.skill.example]}
  callChannel:
    body:
      version: "1.0"
      session:
        new: true
        sessionId: amzn1.echo-api.session.example
        application: {applicationId: amzn1.ask.skill.example}
        user: {userId: amzn1.ask.account.example}
      request: {type: LaunchRequest, locale: en-US}

  sayMeanwhile:
    body:
      header: {requestId: the id of the request that is running}
      directive: {type: VoicePlayer.Speak, speech: One moment.}
  issueClientToken:
    body:
      grant_type: client_credentials
      scope: "alexa::proactive_events"
      client_id: the skill's clientId
      client_secret: the skill's clientSecret

  advanceClock:
    body: {advance: PT10M}

  saveWebhook:
    body: {url: "http://127.0.0.1:9000/hook", kinds: [inbox.item_added, "user.*"], skillId: parcel-locker}
  publishEvent: &event
    body:
      timestamp: "2030-01-31T12:00:00Z"
      referenceId: parcel-1
      expiryTime: in an hour
      event: {name: Parcel.Ready, payload: {locker: 12, size: S}}
      localizedAttributes: []
      relevantAudience: {type: Unicast, payload: {user: user-1}}
  publishEventToTesters: *event
  sendSkillMessage:
    body: {data: {code: "4711"}}
  listMulticasts: &lockers
    parameters: {skill: parcel-locker}
  readInbox: *lockers
  streamInbox: *lockers
  removeInboxItem: *lockers
  markRead:
    <<: *lockers
    body: {ids: [the-id-of-an-item]}
  markOwnRead:
    body: {ids: [the-id-of-an-item]}

  createTimer:
    body:
      duration: PT10M
      timerLabel: tea
      triggeringBehavior:
        operation: {type: ANNOUNCE, textToAnnounce: [{locale: en-US, text: The tea is ready.}]}
        notificationConfig: {playAudible: true}
  createReminder: &reminder
    body:
      trigger:
        type: SCHEDULED_ABSOLUTE
        timeZoneId: America/Los_Angeles
        recurrence: {recurrenceRules: ["FREQ=MONTHLY;BYMONTHDAY=28;BYHOUR=7"]}
      alertInfo: {spokenInfo: {content: [{locale: en-US, text: Pay the rent.}]}}
  updateReminder: *reminder
  snoozeAlert:
    body: {duration: PT5M}

  createList:
    body: {name: Party}
  updateList:
    body: {name: Birthday party, version: 1}
  createListItem:
    body: {value: balloons, status: active}
  updateListItem:
    body: {status: completed, version: 1}
  pushChanges: &batch
    body:
      clientId: phone-1
      changes:
        - {changeId: "1", type: list, id: camping, baseVersion: 0, name: Camping}
        - {changeId: "2", type: item, id: tent, baseVersion: 0, listId: camping, value: tent}
  pushOwnChanges: *batch
  saveMirror:
    body: {url: "http://127.0.0.1:1", accessToken: the remote's token}
  hintMirror:
    body:
      request: {type: AlexaHouseholdListEvent.ItemsCreated, body: {listId: camping, listItemIds: [tent]}}

  startTask:
    body: {task: &countdown {name: countdown.CountDown, version: "1", input: {from: 3}}}
  issueQuickLink:
    body: {task: {name: countdown.CountDown, version: "1"}}
  saveRoutine:
    body: {task: *countdown, recurrence: {recurrenceRules: ["FREQ=DAILY;BYHOUR=7"]}, timeZoneId: Europe/London}
