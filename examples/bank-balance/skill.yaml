# yaml-language-server: $schema=../../docs/skill.schema.json
config:
  backend: https://bank.example.com
  clientSecret: not-a-secret

accountLinking:
  authorizationUrl: "{{config.backend}}/authorize"
  accessTokenUrl: "{{config.backend}}/token"
  clientId: bank-balance
  clientSecret: "{{config.clientSecret}}"

on:
  BalanceIntent:
    needs: account
    call:
      get: "{{config.backend}}/accounts?kind={{request.ids.kind}}"
      headers: {Authorization: "Bearer {{accessToken}}"}
      timeout: 2s
      as: accounts
      timedOut: {say: slow}
      failed: {say: unavailable, end: true}
    with: {count: "{{size(accounts)}}"}
    say: balances
  PaymentIntent: noPayments
  AMAZON.NoIntent: {forward: AMAZON.StopIntent}
