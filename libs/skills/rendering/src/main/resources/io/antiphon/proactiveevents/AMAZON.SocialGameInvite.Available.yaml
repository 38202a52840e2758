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
