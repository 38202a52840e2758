package io.antiphon.messages.dialog;

import io.antiphon.messages.TokenQuery;
import io.antiphon.messages.Message;
import io.antiphon.messages.Grant;

/** The settings of a token's user, with defaults in place of the time zone and units that are not set. */
@Message(owner = "dialog", name = "DescribeUser")
public record DescribeUser(Grant.ForUser grant) implements TokenQuery<UserSettings> {}
