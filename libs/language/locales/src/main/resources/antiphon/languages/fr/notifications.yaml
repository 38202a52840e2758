# The sentence for each proactive event. "wording" is a template over the payload, and "words" translates the
# constants that the template reads through "worded". "generic" is for an event that has no schema.

AMAZON.MediaContent.Available:
  wording: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' sur ' + availability.provider.name : ''}} : {{availability.startTime, datetime}}."
  words:
    STREAM: sera en streaming
    AIR: passe
    RELEASE: sort
    PREMIERE: fait sa première
    DROP: arrive
    BOOK: Le livre
    EPISODE: L’épisode
    ALBUM: L’album
    SINGLE: Le single
    MOVIE: Le film
    GAME: Le jeu

AMAZON.MessageAlert.Activated:
  wording: "Vous avez {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'message non lu' : 'messages non lus') : (messageGroup.count == 1 ? 'message signalé' : 'messages signalés')}} de {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' C’est urgent.' : ''}}{{state.freshness == 'OVERDUE' ? ' La réponse est en retard.' : ''}}"

AMAZON.Occasion.Updated:
  wording: "{{worded.state.confirmationStatus}} de votre {{worded.occasion.occasionType}} pour {{occasion.subject}} chez {{occasion.provider.name}}{{occasion.broker.name ? ' via ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}})."
  words:
    RESERVATION: réservation
    RESERVATION_REQUEST: demande de réservation
    APPOINTMENT: rendez-vous
    APPOINTMENT_REQUEST: demande de rendez-vous
    CONFIRMED: Confirmation
    CANCELED: Annulation
    RESCHEDULED: Report
    REQUESTED: Envoi
    CREATED: Création
    UPDATED: Modification

AMAZON.OrderStatus.Updated:
  wording: "Votre commande chez {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Livraison prévue : ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  words:
    PREORDER_RECEIVED: a été reçue en précommande
    ORDER_RECEIVED: a été reçue
    ORDER_PREPARING: est en préparation
    ORDER_SHIPPED: a été expédiée
    ORDER_OUT_FOR_DELIVERY: est en cours de livraison
    ORDER_DELIVERED: a été livrée

AMAZON.SocialGameInvite.Available:
  wording: "{{invite.inviter.name}}, de vos {{worded.invite.relationshipToInvitee}}, vous {{worded.invite.inviteType}} {{worded.game.offer}} de {{game.name}}."
  words:
    FRIEND: amis
    CONTACT: contacts
    CHALLENGE: défie pour une
    INVITE: invite à une
    MATCH: partie
    REMATCH: revanche
    GAME: partie

AMAZON.SportsEvent.Updated:
  wording: "{{sportsEvent.eventLeague.name}} : {{update.teamName ? '' + update.teamName + ' a marqué. ' : ''}}Le score est {{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}, {{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}."

AMAZON.TrashCollectionAlert.Activated:
  wording: "{{worded.alert.collectionDayOfWeek}}, la collecte concerne : {{worded.alert.garbageTypes}}."
  words:
    MONDAY: Lundi
    TUESDAY: Mardi
    WEDNESDAY: Mercredi
    THURSDAY: Jeudi
    FRIDAY: Vendredi
    SATURDAY: Samedi
    SUNDAY: Dimanche
    BOTTLES: bouteilles
    BULKY: encombrants
    BURNABLE: déchets combustibles
    CANS: canettes
    CLOTHING: vêtements
    COMPOSTABLE: déchets compostables
    CRUSHABLE: déchets broyables
    GARDEN_WASTE: déchets verts
    GLASS: verre
    HAZARDOUS: déchets dangereux
    HOME_APPLIANCES: électroménager
    KITCHEN_WASTE: déchets de cuisine
    LANDFILL: ordures ménagères
    PET_BOTTLES: bouteilles en plastique
    RECYCLABLE_PLASTICS: plastiques recyclables
    WASTE_PAPER: papier

AMAZON.WeatherAlert.Activated:
  wording: "Il y a une alerte {{worded.weatherAlert.alertType}} dans votre région{{weatherAlert.source ? ', selon ' + weatherAlert.source : ''}}."
  words:
    TORNADO: tornade
    HURRICANE: ouragan
    SNOW_STORM: tempête de neige
    THUNDER_STORM: orage

generic:
  wording: "Il y a du nouveau de la part de {{skillName}}."
