package io.antiphon.messaging;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.OptimisticLockingFailureException;

/**
 * One SQL statement that waits for a commit.
 *
 * @param guarded whether it must change a row for the commit to go ahead
 */
record SqlWrite(String sql, List<@Nullable Object> arguments, boolean guarded) {

    static SqlWrite plain(String sql, @Nullable Object... arguments) {
        return new SqlWrite(sql, Arrays.asList(arguments), false);
    }

    static SqlWrite guarded(String sql, @Nullable Object... arguments) {
        return new SqlWrite(sql, Arrays.asList(arguments), true);
    }

    void check(int changedRows) {
        if (guarded && changedRows < 1) {
            throw new OptimisticLockingFailureException("No row was changed by: " + sql);
        }
    }
}
