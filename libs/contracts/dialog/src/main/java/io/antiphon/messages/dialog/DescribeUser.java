package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserTokenQuery;

/** Returns the settings of a token's user. Defaults are filled in for a time zone or units that are not set. */
@Message(owner = "dialog", name = "DescribeUser")
public record DescribeUser(TokenGrant.ForUser grant) implements UserTokenQuery<UserSettings> {}
