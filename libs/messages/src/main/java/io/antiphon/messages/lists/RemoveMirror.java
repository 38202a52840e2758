package io.antiphon.messages.lists;

import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

@Message(owner = "lists")
public record RemoveMirror(HouseholdRef household) implements HouseholdCommand<Done> {}
