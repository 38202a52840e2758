# The sentence for each proactive event. "wording" is a template over the payload, and "words" translates the
# constants that the template reads through "worded". "generic" is for an event that has no schema.

AMAZON.MediaContent.Available:
  wording: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' en ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  words:
    STREAM: se podrá ver en línea
    AIR: se emite
    RELEASE: sale
    PREMIERE: se estrena
    DROP: se lanza
    BOOK: El libro
    EPISODE: El episodio
    ALBUM: El álbum
    SINGLE: El sencillo
    MOVIE: La película
    GAME: El juego

AMAZON.MessageAlert.Activated:
  wording: "Tienes {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'mensaje sin leer' : 'mensajes sin leer') : (messageGroup.count == 1 ? 'mensaje marcado' : 'mensajes marcados')}} de {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' Es urgente.' : ''}}{{state.freshness == 'OVERDUE' ? ' La respuesta está atrasada.' : ''}}"

AMAZON.Occasion.Updated:
  wording: "Se ha {{worded.state.confirmationStatus}} tu {{worded.occasion.occasionType}} para {{occasion.subject}} con {{occasion.provider.name}}{{occasion.broker.name ? ' a través de ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}})."
  words:
    RESERVATION: reserva
    RESERVATION_REQUEST: solicitud de reserva
    APPOINTMENT: cita
    APPOINTMENT_REQUEST: solicitud de cita
    CONFIRMED: confirmado
    CANCELED: cancelado
    RESCHEDULED: reprogramado
    REQUESTED: solicitado
    CREATED: creado
    UPDATED: actualizado

AMAZON.OrderStatus.Updated:
  wording: "Tu pedido de {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Entrega prevista: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  words:
    PREORDER_RECEIVED: se ha recibido como reserva
    ORDER_RECEIVED: se ha recibido
    ORDER_PREPARING: se está preparando
    ORDER_SHIPPED: se ha enviado
    ORDER_OUT_FOR_DELIVERY: está en reparto
    ORDER_DELIVERED: se ha entregado

AMAZON.SocialGameInvite.Available:
  wording: "{{invite.inviter.name}}, de tus {{worded.invite.relationshipToInvitee}}, te {{worded.invite.inviteType}} a una {{worded.game.offer}} de {{game.name}}."
  words:
    FRIEND: amigos
    CONTACT: contactos
    CHALLENGE: reta
    INVITE: invita
    MATCH: partida
    REMATCH: revancha
    GAME: partida

AMAZON.SportsEvent.Updated:
  wording: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' ha marcado. ' : ''}}El marcador es {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."

AMAZON.TrashCollectionAlert.Activated:
  wording: "El {{worded.alert.collectionDayOfWeek}} hay recogida de {{worded.alert.garbageTypes}}."
  words:
    MONDAY: lunes
    TUESDAY: martes
    WEDNESDAY: miércoles
    THURSDAY: jueves
    FRIDAY: viernes
    SATURDAY: sábado
    SUNDAY: domingo
    BOTTLES: botellas
    BULKY: residuos voluminosos
    BURNABLE: residuos combustibles
    CANS: latas
    CLOTHING: ropa
    COMPOSTABLE: residuos orgánicos
    CRUSHABLE: residuos triturables
    GARDEN_WASTE: restos de jardín
    GLASS: vidrio
    HAZARDOUS: residuos peligrosos
    HOME_APPLIANCES: electrodomésticos
    KITCHEN_WASTE: restos de cocina
    LANDFILL: basura general
    PET_BOTTLES: botellas de plástico
    RECYCLABLE_PLASTICS: plásticos reciclables
    WASTE_PAPER: papel

AMAZON.WeatherAlert.Activated:
  wording: "Hay una alerta de {{worded.weatherAlert.alertType}} en tu zona{{weatherAlert.source ? ', según ' + weatherAlert.source : ''}}."
  words:
    TORNADO: tornado
    HURRICANE: huracán
    SNOW_STORM: tormenta de nieve
    THUNDER_STORM: tormenta eléctrica

generic:
  wording: "Hay novedades de {{skillName}}."
