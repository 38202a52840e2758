package io.antiphon.messages.dialog;

import io.antiphon.messages.Sealed;

public record IssuedToken(Sealed token, long expiresInSeconds) {}
