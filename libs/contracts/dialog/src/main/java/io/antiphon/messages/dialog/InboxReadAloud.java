package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;

/** A turn has read items of the inbox to their user, as they were up to this position. */
@Message(owner = "dialog", name = "InboxHeard")
public record InboxReadAloud(UserRef user, long upTo) implements UserFact {}
