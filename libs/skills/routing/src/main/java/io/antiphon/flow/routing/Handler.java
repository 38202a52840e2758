package io.antiphon.flow.routing;

import io.antiphon.templates.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An action, and when it applies.
 *
 * @param channel empty for any
 * @param origin the method, or the file and line
 * @param mayDecline whether its action may leave a turn to the next handler
 */
public record Handler(
        String state,
        String trigger,
        String channel,
        @Nullable Expression when,
        List<Need> needs,
        Action action,
        String origin,
        boolean mayDecline) {

    boolean applies(Run run) {
        return (channel.isEmpty() || channel.equals(run.turn().channel()))
                && (when == null || when.holds(run.variables()));
    }

    /** A narrower handler is tried before a wider one. */
    int width() {
        return (channel.isEmpty() ? 2 : 0) + (takesAll() ? 1 : 0);
    }

    boolean takesAll() {
        return when == null && !mayDecline;
    }
}
