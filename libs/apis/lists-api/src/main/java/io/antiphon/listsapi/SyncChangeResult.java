package io.antiphon.listsapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of one {@link SyncChange}. It is stored as this record's JSON.
 *
 * @param lost the fields that lost to an earlier change, or {@code deleted} for a deletion that lost
 * @param version the version that the change created, if it created one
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
