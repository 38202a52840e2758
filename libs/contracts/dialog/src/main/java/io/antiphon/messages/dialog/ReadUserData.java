package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.TokenAuthenticatedQuery;
import io.antiphon.messages.TokenGrant;
import tools.jackson.databind.node.ObjectNode;

/** Returns the skill's user data, including changes that the token's turn has staged but not yet committed. */
@Message(owner = "dialog", name = "ReadUserData")
public record ReadUserData(TokenGrant.ForUser grant) implements TokenAuthenticatedQuery<ObjectNode> {}
