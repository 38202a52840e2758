schema:
  type: object
  required: [invite, game]
  properties:
    invite:
      type: object
      required: [inviter, relationshipToInvitee, inviteType]
      properties:
        inviter: {$ref: "#/$defs/named"}
        relationshipToInvitee: {enum: [FRIEND, CONTACT]}
        inviteType: {enum: [CHALLENGE, INVITE]}
    game:
      type: object
      required: [name, offer]
      properties:
        name: {type: string, minLength: 1}
        offer: {enum: [MATCH, REMATCH, GAME]}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}

wording:
  en: "Your {{worded.invite.relationshipToInvitee}} {{invite.inviter.name}} {{worded.invite.inviteType}} you to a {{worded.game.offer}} of {{game.name}}."
  de: "{{invite.inviter.name}} aus {{worded.invite.relationshipToInvitee}} hat dich zu {{worded.game.offer}} {{game.name}} {{worded.invite.inviteType}}."
  es: "{{invite.inviter.name}}, de tus {{worded.invite.relationshipToInvitee}}, te {{worded.invite.inviteType}} a una {{worded.game.offer}} de {{game.name}}."
  fr: "{{invite.inviter.name}}, de vos {{worded.invite.relationshipToInvitee}}, vous {{worded.invite.inviteType}} {{worded.game.offer}} de {{game.name}}."
  it: "{{invite.inviter.name}}, tra i tuoi {{worded.invite.relationshipToInvitee}}, ti {{worded.invite.inviteType}} a una {{worded.game.offer}} di {{game.name}}."
  pt: "{{invite.inviter.name}}, dos seus {{worded.invite.relationshipToInvitee}}, {{worded.invite.inviteType}} você para uma {{worded.game.offer}} de {{game.name}}."
  ja: "{{worded.invite.relationshipToInvitee}}の{{invite.inviter.name}}さんから「{{game.name}}」の{{worded.game.offer}}の{{worded.invite.inviteType}}が届いています。"

words:
  en:
    FRIEND: friend
    CONTACT: contact
    CHALLENGE: challenges
    INVITE: invites
    MATCH: match
    REMATCH: rematch
    GAME: game
  de:
    FRIEND: deinem Freundeskreis
    CONTACT: deinen Kontakten
    CHALLENGE: herausgefordert
    INVITE: eingeladen
    MATCH: einer Partie
    REMATCH: einer Revanche in
    GAME: einer Runde
  es:
    FRIEND: amigos
    CONTACT: contactos
    CHALLENGE: reta
    INVITE: invita
    MATCH: partida
    REMATCH: revancha
    GAME: partida
  fr:
    FRIEND: amis
    CONTACT: contacts
    CHALLENGE: défie pour une
    INVITE: invite à une
    MATCH: partie
    REMATCH: revanche
    GAME: partie
  it:
    FRIEND: amici
    CONTACT: contatti
    CHALLENGE: sfida
    INVITE: invita
    MATCH: partita
    REMATCH: rivincita
    GAME: partita
  pt:
    FRIEND: amigos
    CONTACT: contatos
    CHALLENGE: desafia
    INVITE: convida
    MATCH: partida
    REMATCH: revanche
    GAME: partida
  ja:
    FRIEND: 友達
    CONTACT: 連絡先
    CHALLENGE: 挑戦状
    INVITE: 招待
    MATCH: 対戦
    REMATCH: 再戦
    GAME: ゲーム
