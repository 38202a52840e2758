package io.antiphon.dialog.storage;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Who makes a storage call.
 *
 * @param userId null if the skill calls outside any request
 * @param turn null unless the call is made in a turn that is still running
 * @param sizeError says what is wrong with the size of a user's data, if anything
 */
public record StorageCaller(
        long skillPk,
        @Nullable String userId,
        @Nullable StagedUserData turn,
        Function<ObjectNode, Optional<String>> sizeError) {

    static StorageCaller platform(long skillPk) {
        return new StorageCaller(skillPk, null, null, data -> Optional.empty());
    }
}
