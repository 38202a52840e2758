package io.antiphon.messages.lists;

import io.antiphon.messages.Done;
import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;

/** Stops a household's mirror. Both sides keep their lists. */
@Message(owner = "lists", name = "RemoveMirror")
public record RemoveMirror(HouseholdRef household) implements HouseholdCommand<Done> {}
