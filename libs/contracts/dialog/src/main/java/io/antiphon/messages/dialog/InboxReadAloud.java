package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;

/** Announces that a turn has read the user's inbox items to the user, up to the given position in the inbox. */
@Message(owner = "dialog", name = "InboxHeard")
public record InboxReadAloud(UserRef user, long upTo) implements UserFact {}
