package io.antiphon.messages;

import com.fasterxml.jackson.annotation.JsonValue;

/** Text that a {@link Vault} has encrypted, and that may therefore lie in a table or on a topic. */
public record EncryptedText(@JsonValue String text) {}
