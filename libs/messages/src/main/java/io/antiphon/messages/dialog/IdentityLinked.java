package io.antiphon.messages.dialog;

import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Message;

/** Each service that holds anything for the skill on the identity moves it to the user. */
@Message(owner = "dialog")
public record IdentityLinked(UserRef user, String identity) implements UserFact {}
