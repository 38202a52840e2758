package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserTokenQuery;
import tools.jackson.databind.node.ObjectNode;

/** Replaces the user's data if and when the token's turn commits. */
@Message(owner = "dialog", name = "StageUserData")
public record StageUserData(TokenGrant.ForUser grant, ObjectNode data) implements UserTokenQuery<Done> {}
