package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;

public record IssuedToken(EncryptedText token, long expiresInSeconds) {}
