# The sentence for each proactive event. "wording" is a template over the payload, and "words" translates the
# constants that the template reads through "worded". "generic" is for an event that has no schema.

AMAZON.MediaContent.Available:
  wording: "The {{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' on ' + availability.provider.name : ''}} on {{availability.startTime, datetime}}."
  words:
    STREAM: streams
    AIR: airs
    RELEASE: comes out
    PREMIERE: premieres
    DROP: drops
    BOOK: book
    EPISODE: episode
    ALBUM: album
    SINGLE: single
    MOVIE: movie
    GAME: game

AMAZON.MessageAlert.Activated:
  wording: "You have {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'unread message' : 'unread messages') : (messageGroup.count == 1 ? 'flagged message' : 'flagged messages')}} from {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' It is urgent.' : ''}}{{state.freshness == 'OVERDUE' ? ' An answer is overdue.' : ''}}"

AMAZON.Occasion.Updated:
  wording: "Your {{worded.occasion.occasionType}} for {{occasion.subject}} with {{occasion.provider.name}}{{occasion.broker.name ? ' through ' + occasion.broker.name : ''}} on {{occasion.bookingTime, datetime}} has been {{worded.state.confirmationStatus}}."
  words:
    RESERVATION: reservation
    RESERVATION_REQUEST: reservation request
    APPOINTMENT: appointment
    APPOINTMENT_REQUEST: appointment request
    CONFIRMED: confirmed
    CANCELED: canceled
    RESCHEDULED: rescheduled
    REQUESTED: requested
    CREATED: created
    UPDATED: updated

AMAZON.OrderStatus.Updated:
  wording: "Your order from {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' It should arrive on ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  words:
    PREORDER_RECEIVED: has been received as a pre-order
    ORDER_RECEIVED: has been received
    ORDER_PREPARING: is being prepared
    ORDER_SHIPPED: has shipped
    ORDER_OUT_FOR_DELIVERY: is out for delivery
    ORDER_DELIVERED: has been delivered

AMAZON.SocialGameInvite.Available:
  wording: "Your {{worded.invite.relationshipToInvitee}} {{invite.inviter.name}} {{worded.invite.inviteType}} you to a {{worded.game.offer}} of {{game.name}}."
  words:
    FRIEND: friend
    CONTACT: contact
    CHALLENGE: challenges
    INVITE: invites
    MATCH: match
    REMATCH: rematch
    GAME: game

AMAZON.SportsEvent.Updated:
  wording: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' scored. ' : ''}}The score is {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."

AMAZON.TrashCollectionAlert.Activated:
  wording: "{{worded.alert.collectionDayOfWeek}} is collection day for {{worded.alert.garbageTypes}}."
  words:
    MONDAY: Monday
    TUESDAY: Tuesday
    WEDNESDAY: Wednesday
    THURSDAY: Thursday
    FRIDAY: Friday
    SATURDAY: Saturday
    SUNDAY: Sunday
    BOTTLES: bottles
    BULKY: bulky waste
    BURNABLE: burnable waste
    CANS: cans
    CLOTHING: clothing
    COMPOSTABLE: compost
    CRUSHABLE: crushable waste
    GARDEN_WASTE: garden waste
    GLASS: glass
    HAZARDOUS: hazardous waste
    HOME_APPLIANCES: home appliances
    KITCHEN_WASTE: kitchen waste
    LANDFILL: general waste
    PET_BOTTLES: plastic bottles
    RECYCLABLE_PLASTICS: recyclable plastics
    WASTE_PAPER: paper

AMAZON.WeatherAlert.Activated:
  wording: "There is a {{worded.weatherAlert.alertType}} alert for your area{{weatherAlert.source ? ', from ' + weatherAlert.source : ''}}."
  words:
    TORNADO: tornado
    HURRICANE: hurricane
    SNOW_STORM: snowstorm
    THUNDER_STORM: thunderstorm

generic:
  wording: "There is news from {{skillName}}."
