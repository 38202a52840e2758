package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.TokenAuthenticatedQuery;
import io.antiphon.messages.TokenGrant;
import java.time.Duration;

/** Adds an API call that a remote skill has just made to the inspection of the skill's running turn. */
@Message(owner = "dialog", name = "NoteServiceCall")
public record AddApiCallToInspection(
        TokenGrant.ForUser grant, String title, String request, int status, String response, Duration took)
        implements TokenAuthenticatedQuery<Done> {}
