package io.antiphon.messages.dialog;

import io.antiphon.conversation.Speech;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.TokenAuthenticatedQuery;
import io.antiphon.messages.TokenGrant;

/**
 * Sends speech to the user while the skill is still working on its reply. The request id must be that of the token's
 * turn.
 */
@Message(owner = "dialog", name = "SayMeanwhile")
public record SendProgressiveResponse(TokenGrant.ForUser grant, String requestId, Speech speech)
        implements TokenAuthenticatedQuery<Done> {}
