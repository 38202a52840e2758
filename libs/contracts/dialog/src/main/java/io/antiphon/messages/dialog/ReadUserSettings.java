package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.TokenAuthenticatedQuery;
import io.antiphon.messages.TokenGrant;

/** Returns the settings of a token's user. Defaults are filled in for a time zone or units that are not set. */
@Message(owner = "dialog", name = "DescribeUser")
public record ReadUserSettings(TokenGrant.ForUser grant) implements TokenAuthenticatedQuery<UserSettings> {}
