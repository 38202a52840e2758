package io.antiphon.dialog.storage;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The skill, the user and the turn that a storage request comes from.
 *
 * @param userId null if the skill calls outside any request
 * @param turn null unless the call is made in a turn that is still running
 * @param sizeError returns an error message if a user's data is too large
 */
public record StorageRequestContext(
        long skillPk,
        @Nullable String userId,
        @Nullable StagedUserData turn,
        Function<ObjectNode, Optional<String>> sizeError) {

    static StorageRequestContext platform(long skillPk) {
        return new StorageRequestContext(skillPk, null, null, data -> Optional.empty());
    }
}
