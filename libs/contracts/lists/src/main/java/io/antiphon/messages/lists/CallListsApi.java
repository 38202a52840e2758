package io.antiphon.messages.lists;

import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.node.ObjectNode;

/**
 * A call of the List API by someone who has its permission. Its answer, and a refusal's status and code, are Amazon's.
 *
 * @param admittedAt the real time before which the caller's household was looked up
 */
@Message(owner = "lists", name = "CallLists")
public record CallListsApi(HouseholdRef household, ListApiCall call, Instant admittedAt)
        implements HouseholdCommand<ObjectNode> {
    /** A read does not wait behind the household's writes. */
    @Override
    public String lane() {
        return call.readsOnly() ? UUID.randomUUID().toString() : key();
    }
}
