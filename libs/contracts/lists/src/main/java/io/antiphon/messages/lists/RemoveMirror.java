package io.antiphon.messages.lists;

import io.antiphon.messages.Done;
import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;

@Message(owner = "lists", name = "RemoveMirror")
public record RemoveMirror(HouseholdRef household) implements HouseholdCommand<Done> {}
