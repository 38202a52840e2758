package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;

/** A health check, which succeeds only if dialog-service can reach its database. */
@Message(owner = "dialog", name = "Ping")
public record Ping(String key) implements Query<Done> {}
