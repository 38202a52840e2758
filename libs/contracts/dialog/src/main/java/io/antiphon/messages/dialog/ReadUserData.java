package io.antiphon.messages.dialog;

import io.antiphon.messages.TokenQuery;
import io.antiphon.messages.Message;
import io.antiphon.messages.Grant;
import tools.jackson.databind.node.ObjectNode;

/** What the skill has stored on the user, including what the token's turn has staged. */
@Message(owner = "dialog", name = "ReadUserData")
public record ReadUserData(Grant.ForUser grant) implements TokenQuery<ObjectNode> {}
