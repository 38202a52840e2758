package io.antiphon.messages;

import com.fasterxml.jackson.annotation.JsonValue;

/** Text that was encrypted by {@code io.antiphon.secrets.Encryptor}, and so is safe to store in a table or a topic. */
public record EncryptedText(@JsonValue String text) {}
