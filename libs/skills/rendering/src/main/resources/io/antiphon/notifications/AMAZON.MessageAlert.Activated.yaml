schema:
  type: object
  required: [state, messageGroup]
  properties:
    state:
      type: object
      required: [status]
      properties:
        status: {enum: [UNREAD, FLAGGED]}
        freshness: {enum: [NEW, OVERDUE]}
    messageGroup:
      type: object
      required: [creator, count]
      properties:
        creator: {$ref: "#/$defs/named"}
        count: {type: integer, minimum: 0}
        urgency: {enum: [URGENT]}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}

wording:
  en: "You have {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'unread message' : 'unread messages') : (messageGroup.count == 1 ? 'flagged message' : 'flagged messages')}} from {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' It is urgent.' : ''}}{{state.freshness == 'OVERDUE' ? ' An answer is overdue.' : ''}}"
  de: "Du hast {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'ungelesene Nachricht' : 'ungelesene Nachrichten') : (messageGroup.count == 1 ? 'markierte Nachricht' : 'markierte Nachrichten')}} von {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' Es ist dringend.' : ''}}{{state.freshness == 'OVERDUE' ? ' Eine Antwort ist überfällig.' : ''}}"
  es: "Tienes {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'mensaje sin leer' : 'mensajes sin leer') : (messageGroup.count == 1 ? 'mensaje marcado' : 'mensajes marcados')}} de {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' Es urgente.' : ''}}{{state.freshness == 'OVERDUE' ? ' La respuesta está atrasada.' : ''}}"
  fr: "Vous avez {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'message non lu' : 'messages non lus') : (messageGroup.count == 1 ? 'message signalé' : 'messages signalés')}} de {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' C’est urgent.' : ''}}{{state.freshness == 'OVERDUE' ? ' La réponse est en retard.' : ''}}"
  it: "Hai {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'messaggio non letto' : 'messaggi non letti') : (messageGroup.count == 1 ? 'messaggio contrassegnato' : 'messaggi contrassegnati')}} da {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' È urgente.' : ''}}{{state.freshness == 'OVERDUE' ? ' La risposta è in ritardo.' : ''}}"
  pt: "Você tem {{messageGroup.count}} {{state.status == 'UNREAD' ? (messageGroup.count == 1 ? 'mensagem não lida' : 'mensagens não lidas') : (messageGroup.count == 1 ? 'mensagem sinalizada' : 'mensagens sinalizadas')}} de {{messageGroup.creator.name}}.{{messageGroup.urgency ? ' É urgente.' : ''}}{{state.freshness == 'OVERDUE' ? ' A resposta está atrasada.' : ''}}"
  ja: "{{messageGroup.creator.name}}さんからの{{state.status == 'UNREAD' ? '未読' : 'フラグ付き'}}メッセージが{{messageGroup.count}}件あります。{{messageGroup.urgency ? '至急ご確認ください。' : ''}}{{state.freshness == 'OVERDUE' ? '返信期限を過ぎています。' : ''}}"
