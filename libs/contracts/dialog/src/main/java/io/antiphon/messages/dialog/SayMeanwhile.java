package io.antiphon.messages.dialog;

import io.antiphon.conversation.Speech;
import io.antiphon.messages.TokenQuery;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.Grant;

/** A progressive response to the request with the given id, which must be the token's turn. */
@Message(owner = "dialog", name = "SayMeanwhile")
public record SayMeanwhile(Grant.ForUser grant, String requestId, Speech speech) implements TokenQuery<Done> {}
