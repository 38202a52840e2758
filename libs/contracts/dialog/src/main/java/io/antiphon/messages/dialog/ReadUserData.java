package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserTokenQuery;
import tools.jackson.databind.node.ObjectNode;

/** What the skill has stored on the user, including what the token's turn has staged. */
@Message(owner = "dialog", name = "ReadUserData")
public record ReadUserData(TokenGrant.ForUser grant) implements UserTokenQuery<ObjectNode> {}
