package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserTokenQuery;

/** The settings of a token's user, with defaults in place of the time zone and units that are not set. */
@Message(owner = "dialog", name = "DescribeUser")
public record DescribeUser(TokenGrant.ForUser grant) implements UserTokenQuery<UserSettings> {}
