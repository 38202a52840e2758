package io.antiphon.dialog.storage;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The user's data in a turn that is still running. What the skill has saved in it is not in the database yet. */
public interface StagedUserData {

    /** A copy of the stored data, with the members that the turn has changed. */
    ObjectNode withStagedChanges(ObjectNode stored);

    /** Takes over a member that has been written to the database, or removed if null. Gives false if the turn is over. */
    boolean adoptStored(String member, @Nullable JsonNode value);
}
