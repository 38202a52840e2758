schema:
  type: object
  required: [state, occasion]
  properties:
    state:
      type: object
      required: [confirmationStatus]
      properties:
        confirmationStatus: {enum: [CONFIRMED, CANCELED, RESCHEDULED, REQUESTED, CREATED, UPDATED]}
    occasion:
      type: object
      required: [occasionType, subject, provider, bookingTime]
      properties:
        occasionType: {enum: [RESERVATION, RESERVATION_REQUEST, APPOINTMENT, APPOINTMENT_REQUEST]}
        subject: {type: string, minLength: 1}
        provider: {$ref: "#/$defs/named"}
        bookingTime: {type: string, format: date-time}
        broker: {$ref: "#/$defs/named"}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}

wording:
  en: "Your {{worded.occasion.occasionType}} for {{occasion.subject}} with {{occasion.provider.name}}{{occasion.broker.name ? ' through ' + occasion.broker.name : ''}} on {{occasion.bookingTime, datetime}} has been {{worded.state.confirmationStatus}}."
  de: "{{worded.occasion.occasionType}} für {{occasion.subject}} bei {{occasion.provider.name}}{{occasion.broker.name ? ' über ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}}) wurde {{worded.state.confirmationStatus}}."
  es: "Se ha {{worded.state.confirmationStatus}} tu {{worded.occasion.occasionType}} para {{occasion.subject}} con {{occasion.provider.name}}{{occasion.broker.name ? ' a través de ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}})."
  fr: "{{worded.state.confirmationStatus}} de votre {{worded.occasion.occasionType}} pour {{occasion.subject}} chez {{occasion.provider.name}}{{occasion.broker.name ? ' via ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}})."
  it: "La tua {{worded.occasion.occasionType}} per {{occasion.subject}} presso {{occasion.provider.name}}{{occasion.broker.name ? ' tramite ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}}) è stata {{worded.state.confirmationStatus}}."
  pt: "Sua {{worded.occasion.occasionType}} para {{occasion.subject}} com {{occasion.provider.name}}{{occasion.broker.name ? ' por meio de ' + occasion.broker.name : ''}} ({{occasion.bookingTime, datetime}}) foi {{worded.state.confirmationStatus}}."
  ja: "{{occasion.provider.name}}{{occasion.broker.name ? '（' + occasion.broker.name + '経由）' : ''}}での{{occasion.subject}}の{{worded.occasion.occasionType}}（{{occasion.bookingTime, datetime}}）が{{worded.state.confirmationStatus}}されました。"

words:
  en:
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
  de:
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
  es:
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
  fr:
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
  it:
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
  pt:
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
  ja:
    RESERVATION: 予約
    RESERVATION_REQUEST: 予約リクエスト
    APPOINTMENT: 予定
    APPOINTMENT_REQUEST: 予定のリクエスト
    CONFIRMED: 確定
    CANCELED: キャンセル
    RESCHEDULED: 日時変更
    REQUESTED: 申請
    CREATED: 作成
    UPDATED: 更新
