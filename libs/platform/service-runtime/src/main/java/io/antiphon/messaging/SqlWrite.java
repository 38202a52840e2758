package io.antiphon.messaging;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.OptimisticLockingFailureException;

/**
 * An SQL statement that is run when the handler's work is committed.
 *
 * @param guarded whether the commit fails if the statement changes no row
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
