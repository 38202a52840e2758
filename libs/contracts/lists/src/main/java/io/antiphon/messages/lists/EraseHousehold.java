package io.antiphon.messages.lists;

import io.antiphon.messages.Done;
import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;

/** Erases a household's lists and its mirror. */
@Message(owner = "lists", name = "EraseHousehold")
public record EraseHousehold(HouseholdRef household) implements HouseholdCommand<Done> {}
