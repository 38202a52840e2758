# The sentence for each proactive event. "wording" is a template over the payload, and "words" translates the
# constants that the template reads through "worded". "generic" is for an event that has no schema.

AMAZON.MediaContent.Available:
  wording: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' em ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  words:
    STREAM: estará em streaming
    AIR: vai ao ar
    RELEASE: sai
    PREMIERE: estreia
    DROP: chega
    BOOK: O livro
    EPISODE: O episódio
    ALBUM: O álbum
    SINGLE: O single
    MOVIE: O filme
    GAME: O jogo

AMAZON.MessageAlert.Activated:
  wording: "Você tem {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'mensagem não lida' : 'mensagens não lidas') : (messageGroup.count == 1 ? 'mensagem sinalizada' : 'mensagens sinalizadas')}} de {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' É urgente.' : ''}}{{state.freshness == 'OVERDUE' ? ' A resposta está atrasada.' : ''}}"

AMAZON.Occasion.Updated:
  wording: "Sua {{worded.occasion.occasionType}} para {{occasion.subject}} com {{occasion.provider.name}}{{occasion.broker.name ? ' por meio de ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}}) foi {{worded.state.confirmationStatus}}."
  words:
    RESERVATION: reserva
    RESERVATION_REQUEST: solicitação de reserva
    APPOINTMENT: consulta
    APPOINTMENT_REQUEST: solicitação de consulta
    CONFIRMED: confirmada
    CANCELED: cancelada
    RESCHEDULED: remarcada
    REQUESTED: solicitada
    CREATED: criada
    UPDATED: atualizada

AMAZON.OrderStatus.Updated:
  wording: "Seu pedido de {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Entrega prevista: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  words:
    PREORDER_RECEIVED: foi recebido como pré-venda
    ORDER_RECEIVED: foi recebido
    ORDER_PREPARING: está sendo preparado
    ORDER_SHIPPED: foi enviado
    ORDER_OUT_FOR_DELIVERY: saiu para entrega
    ORDER_DELIVERED: foi entregue

AMAZON.SocialGameInvite.Available:
  wording: "{{invite.inviter.name}}, dos seus {{worded.invite.relationshipToInvitee}}, {{worded.invite.inviteType}} você para uma {{worded.game.offer}} de {{game.name}}."
  words:
    FRIEND: amigos
    CONTACT: contatos
    CHALLENGE: desafia
    INVITE: convida
    MATCH: partida
    REMATCH: revanche
    GAME: partida

AMAZON.SportsEvent.Updated:
  wording: "{{sportsEvent.eventLeague.name}}: {{update.teamName ? '' + update.teamName + ' marcou. ' : ''}}O placar é {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."

AMAZON.TrashCollectionAlert.Activated:
  wording: "{{worded.alert.collectionDayOfWeek}} há coleta de {{worded.alert.garbageTypes}}."
  words:
    MONDAY: Na segunda-feira
    TUESDAY: Na terça-feira
    WEDNESDAY: Na quarta-feira
    THURSDAY: Na quinta-feira
    FRIDAY: Na sexta-feira
    SATURDAY: No sábado
    SUNDAY: No domingo
    BOTTLES: garrafas
    BULKY: resíduos volumosos
    BURNABLE: resíduos combustíveis
    CANS: latas
    CLOTHING: roupas
    COMPOSTABLE: resíduos orgânicos
    CRUSHABLE: resíduos trituráveis
    GARDEN_WASTE: resíduos de jardim
    GLASS: vidro
    HAZARDOUS: resíduos perigosos
    HOME_APPLIANCES: eletrodomésticos
    KITCHEN_WASTE: restos de cozinha
    LANDFILL: lixo comum
    PET_BOTTLES: garrafas PET
    RECYCLABLE_PLASTICS: plásticos recicláveis
    WASTE_PAPER: papel

AMAZON.WeatherAlert.Activated:
  wording: "Há um alerta de {{worded.weatherAlert.alertType}} na sua região{{weatherAlert.source ? ', segundo ' + weatherAlert.source : ''}}."
  words:
    TORNADO: tornado
    HURRICANE: furacão
    SNOW_STORM: nevasca
    THUNDER_STORM: tempestade com raios

generic:
  wording: "Há novidades de {{skillName}}."
