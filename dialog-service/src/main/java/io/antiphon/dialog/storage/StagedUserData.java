package io.antiphon.dialog.storage;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The user's data in a turn that is still running. What the skill has saved in it is not in the database yet. */
public interface StagedUserData {

    /** Returns a copy of the stored data with the turn's changes applied. */
    ObjectNode withStagedChanges(ObjectNode stored);

    /**
     * Copies a member that was just written to the database into the turn. Null removes it. Returns false if the turn
     * is over.
     */
    boolean adoptStored(String member, @Nullable JsonNode value);
}
