package io.antiphon.messages.dialog;

import io.antiphon.conversation.Speech;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserTokenQuery;

/** A progressive response to the request with the given id, which must be the token's turn. */
@Message(owner = "dialog", name = "SayMeanwhile")
public record SendProgressiveResponse(TokenGrant.ForUser grant, String requestId, Speech speech)
        implements UserTokenQuery<Done> {}
