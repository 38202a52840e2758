package io.antiphon.lists.household;

import io.antiphon.listsapi.ListLimits;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The settings under {@code antiphon.lists}. {@link ListLimits} explains the first three.
 *
 * @param retention how long tombstones and the results of pushed changes are kept. A sync client can be offline for
 *     this long
 * @param reconcileEvery how often a mirror compares all lists and items of both sides
 */
@Validated
@ConfigurationProperties("antiphon.lists")
public record ListProperties(
        @DefaultValue("100") @Positive int maxLists,
        @DefaultValue("1000") @Positive int maxArchived,
        @DefaultValue("250000") @Positive int maxItems,
        @DefaultValue("30d") Duration retention,
        @DefaultValue("15m") Duration reconcileEvery) {
    ListLimits limits() {
        return new ListLimits(maxLists, maxArchived, maxItems);
    }
}
