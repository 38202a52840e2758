package io.antiphon.messages.lists;

import io.antiphon.messages.HouseholdCommand;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.node.ObjectNode;

/**
 * Makes a call of the List API, after the sender has checked the permission. The answer, and the status and code of an
 * error, are Amazon's.
 *
 * @param admittedAt a real time before the caller's household was looked up. If the household has been erased since, a
 *     write is rejected
 */
@Message(owner = "lists", name = "CallLists")
public record CallListsApi(HouseholdRef household, ListApiCall call, Instant admittedAt)
        implements HouseholdCommand<ObjectNode> {
    /** Each read has its own lane, so that it does not wait behind the household's writes. */
    @Override
    public String lane() {
        return call.readsOnly() ? UUID.randomUUID().toString() : key();
    }
}
