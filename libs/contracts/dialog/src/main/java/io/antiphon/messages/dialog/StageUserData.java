package io.antiphon.messages.dialog;

import io.antiphon.messages.TokenQuery;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.Grant;
import tools.jackson.databind.node.ObjectNode;

/** Replaces the user's data if and when the token's turn commits. */
@Message(owner = "dialog", name = "StageUserData")
public record StageUserData(Grant.ForUser grant, ObjectNode data) implements TokenQuery<Done> {}
