# The sentence for each proactive event. "wording" is a template over the payload, and "words" translates the
# constants that the template reads through "worded". "generic" is for an event that has no schema.

AMAZON.MediaContent.Available:
  wording: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' bei ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  words:
    STREAM: startet im Stream
    AIR: läuft
    RELEASE: erscheint
    PREMIERE: hat Premiere
    DROP: erscheint
    BOOK: Das Buch
    EPISODE: Die Folge
    ALBUM: Das Album
    SINGLE: Die Single
    MOVIE: Der Film
    GAME: Das Spiel

AMAZON.MessageAlert.Activated:
  wording: "Du hast {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'ungelesene Nachricht' : 'ungelesene Nachrichten') : (messageGroup.count == 1 ? 'markierte Nachricht' : 'markierte Nachrichten')}} von {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' Es ist dringend.' : ''}}{{state.freshness == 'OVERDUE' ? ' Eine Antwort ist überfällig.' : ''}}"

AMAZON.Occasion.Updated:
  wording: "{{worded.occasion.occasionType}} für {{occasion.subject}} bei {{occasion.provider.name}}{{occasion.broker.name ? ' über ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}}) wurde {{worded.state.confirmationStatus}}."
  words:
    RESERVATION: Deine Reservierung
    RESERVATION_REQUEST: Deine Reservierungsanfrage
    APPOINTMENT: Dein Termin
    APPOINTMENT_REQUEST: Deine Terminanfrage
    CONFIRMED: bestätigt
    CANCELED: storniert
    RESCHEDULED: verschoben
    REQUESTED: angefragt
    CREATED: angelegt
    UPDATED: geändert

AMAZON.OrderStatus.Updated:
  wording: "Deine Bestellung bei {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Voraussichtliche Lieferung: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  words:
    PREORDER_RECEIVED: ist als Vorbestellung eingegangen
    ORDER_RECEIVED: ist eingegangen
    ORDER_PREPARING: wird vorbereitet
    ORDER_SHIPPED: wurde versandt
    ORDER_OUT_FOR_DELIVERY: ist in Zustellung
    ORDER_DELIVERED: wurde zugestellt

AMAZON.SocialGameInvite.Available:
  wording: "{{invite.inviter.name}} aus {{worded.invite.relationshipToInvitee}} hat dich zu {{worded.game.offer}} {{game.name}} {{worded.invite.inviteType}}."
  words:
    FRIEND: deinem Freundeskreis
    CONTACT: deinen Kontakten
    CHALLENGE: herausgefordert
    INVITE: eingeladen
    MATCH: einer Partie
    REMATCH: einer Revanche in
    GAME: einer Runde

AMAZON.SportsEvent.Updated:
  wording: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' hat gepunktet. ' : ''}}Der Spielstand ist {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."

AMAZON.TrashCollectionAlert.Activated:
  wording: "Am {{worded.alert.collectionDayOfWeek}} wird abgeholt: {{worded.alert.garbageTypes}}."
  words:
    MONDAY: Montag
    TUESDAY: Dienstag
    WEDNESDAY: Mittwoch
    THURSDAY: Donnerstag
    FRIDAY: Freitag
    SATURDAY: Samstag
    SUNDAY: Sonntag
    BOTTLES: Flaschen
    BULKY: Sperrmüll
    BURNABLE: brennbarer Abfall
    CANS: Dosen
    CLOTHING: Altkleider
    COMPOSTABLE: Biomüll
    CRUSHABLE: zerkleinerbarer Abfall
    GARDEN_WASTE: Gartenabfall
    GLASS: Glas
    HAZARDOUS: Sondermüll
    HOME_APPLIANCES: Elektrogeräte
    KITCHEN_WASTE: Küchenabfall
    LANDFILL: Restmüll
    PET_BOTTLES: PET-Flaschen
    RECYCLABLE_PLASTICS: Kunststoff
    WASTE_PAPER: Altpapier

AMAZON.WeatherAlert.Activated:
  wording: "Für deine Gegend gibt es eine Warnung vor {{worded.weatherAlert.alertType}}{{weatherAlert.source ? ', herausgegeben von ' + weatherAlert.source : ''}}."
  words:
    TORNADO: einem Tornado
    HURRICANE: einem Orkan
    SNOW_STORM: einem Schneesturm
    THUNDER_STORM: Gewitter

generic:
  wording: "Es gibt Neuigkeiten von {{skillName}}."
