package io.antiphon.listsapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a change. It is stored as this record's JSON.
 *
 * @param lost the fields that another change reached first, with {@code deleted} for a deletion
 * @param version the one that the change made, if it made one
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record SyncChangeResult(
        Kind outcome,
        @Nullable List<String> lost,
        @Nullable String error,
        @Nullable String message,
        @Nullable Long version) {
    public enum Kind {
        APPLIED,
        CONFLICT,
        REFUSED
    }
}
