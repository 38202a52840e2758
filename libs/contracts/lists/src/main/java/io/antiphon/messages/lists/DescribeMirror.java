package io.antiphon.messages.lists;

import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Returns the state of a household's mirror. */
@Message(owner = "lists", name = "DescribeMirror")
public record DescribeMirror(HouseholdRef household) implements Query<DescribeMirror.Mirror> {
    /**
     * The state of a mirror.
     *
     * @param idle whether the mirror has nothing to read or send
     * @param conflicts the remote's changes that lost to ours, the newest first
     * @param refused our changes that the remote rejects
     */
    public record Mirror(
            String url,
            boolean idle,
            @Nullable String error,
            @Nullable Instant nextTryAt,
            Instant nextReconciliationAt,
            List<ObjectNode> conflicts,
            List<ObjectNode> refused) {}

    @Override
    public String key() {
        return household.key();
    }
}
