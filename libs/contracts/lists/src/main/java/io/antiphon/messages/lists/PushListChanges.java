package io.antiphon.messages.lists;

import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/**
 * Applies a sync client's batch of changes.
 *
 * @param batch the request body, not yet validated
 * @param admittedAt as in {@link CallListsApi}
 */
@Message(owner = "lists", name = "PushChanges")
public record PushListChanges(HouseholdRef household, ObjectNode batch, Instant admittedAt)
        implements HouseholdCommand<PushListChanges.Results> {
    public record Results(List<ObjectNode> results) {}
}
