package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;

/** A newly issued bearer token, encrypted for its way through Kafka. */
public record IssuedToken(EncryptedText token, long expiresInSeconds) {}
