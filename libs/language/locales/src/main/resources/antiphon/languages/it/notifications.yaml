# The sentence for each proactive event. "wording" is a template over the payload, and "words" translates the
# constants that the template reads through "worded". "generic" is for an event that has no schema.

AMAZON.MediaContent.Available:
  wording: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' su ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  words:
    STREAM: sarà in streaming
    AIR: va in onda
    RELEASE: esce
    PREMIERE: debutta
    DROP: arriva
    BOOK: Il libro
    EPISODE: L’episodio
    ALBUM: L’album
    SINGLE: Il singolo
    MOVIE: Il film
    GAME: Il gioco

AMAZON.MessageAlert.Activated:
  wording: "Hai {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'messaggio non letto' : 'messaggi non letti') : (messageGroup.count == 1 ? 'messaggio contrassegnato' : 'messaggi contrassegnati')}} da {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' È urgente.' : ''}}{{state.freshness == 'OVERDUE' ? ' La risposta è in ritardo.' : ''}}"

AMAZON.Occasion.Updated:
  wording: "La tua {{worded.occasion.occasionType}} per {{occasion.subject}} presso {{occasion.provider.name}}{{occasion.broker.name ? ' tramite ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}}) è stata {{worded.state.confirmationStatus}}."
  words:
    RESERVATION: prenotazione
    RESERVATION_REQUEST: richiesta di prenotazione
    APPOINTMENT: visita
    APPOINTMENT_REQUEST: richiesta di appuntamento
    CONFIRMED: confermata
    CANCELED: annullata
    RESCHEDULED: spostata
    REQUESTED: inviata
    CREATED: creata
    UPDATED: aggiornata

AMAZON.OrderStatus.Updated:
  wording: "Il tuo ordine da {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Consegna prevista: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  words:
    PREORDER_RECEIVED: è stato ricevuto come preordine
    ORDER_RECEIVED: è stato ricevuto
    ORDER_PREPARING: è in preparazione
    ORDER_SHIPPED: è stato spedito
    ORDER_OUT_FOR_DELIVERY: è in consegna
    ORDER_DELIVERED: è stato consegnato

AMAZON.SocialGameInvite.Available:
  wording: "{{invite.inviter.name}}, tra i tuoi {{worded.invite.relationshipToInvitee}}, ti {{worded.invite.inviteType}} a una {{worded.game.offer}} di {{game.name}}."
  words:
    FRIEND: amici
    CONTACT: contatti
    CHALLENGE: sfida
    INVITE: invita
    MATCH: partita
    REMATCH: rivincita
    GAME: partita

AMAZON.SportsEvent.Updated:
  wording: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' ha segnato. ' : ''}}Il punteggio è {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."

AMAZON.TrashCollectionAlert.Activated:
  wording: "{{worded.alert.collectionDayOfWeek}} c’è la raccolta di {{worded.alert.garbageTypes}}."
  words:
    MONDAY: Lunedì
    TUESDAY: Martedì
    WEDNESDAY: Mercoledì
    THURSDAY: Giovedì
    FRIDAY: Venerdì
    SATURDAY: Sabato
    SUNDAY: Domenica
    BOTTLES: bottiglie
    BULKY: rifiuti ingombranti
    BURNABLE: rifiuti combustibili
    CANS: lattine
    CLOTHING: abiti
    COMPOSTABLE: organico
    CRUSHABLE: rifiuti triturabili
    GARDEN_WASTE: sfalci
    GLASS: vetro
    HAZARDOUS: rifiuti pericolosi
    HOME_APPLIANCES: elettrodomestici
    KITCHEN_WASTE: scarti di cucina
    LANDFILL: indifferenziato
    PET_BOTTLES: bottiglie di plastica
    RECYCLABLE_PLASTICS: plastica riciclabile
    WASTE_PAPER: carta

AMAZON.WeatherAlert.Activated:
  wording: "C’è un’allerta per {{worded.weatherAlert.alertType}} nella tua zona{{weatherAlert.source ? ', secondo ' + weatherAlert.source : ''}}."
  words:
    TORNADO: tornado
    HURRICANE: uragano
    SNOW_STORM: tempesta di neve
    THUNDER_STORM: temporale

generic:
  wording: "Ci sono novità da {{skillName}}."
