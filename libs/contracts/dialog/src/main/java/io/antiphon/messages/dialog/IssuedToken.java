package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;

/** A newly issued bearer token, encrypted because it is sent through Kafka. */
public record IssuedToken(EncryptedText token, long expiresInSeconds) {}
