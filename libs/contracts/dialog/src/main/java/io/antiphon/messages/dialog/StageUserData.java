package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.TokenAuthenticatedQuery;
import io.antiphon.messages.TokenGrant;
import tools.jackson.databind.node.ObjectNode;

/** Stages new user data, which is stored only if the token's turn commits. */
@Message(owner = "dialog", name = "StageUserData")
public record StageUserData(TokenGrant.ForUser grant, ObjectNode data) implements TokenAuthenticatedQuery<Done> {}
