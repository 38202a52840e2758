package io.antiphon.routing.router;

import io.antiphon.templates.TemplateExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An action, and when it applies.
 *
 * @param channel empty for any
 * @param origin the method, or the file and line
 * @param mayDecline whether its action may leave a turn to the next handler
 */
public record HandlerRoute(
        String state,
        String trigger,
        String channel,
        @Nullable TemplateExpression when,
        List<HandlerRequirement> needs,
        HandlerAction action,
        String origin,
        boolean mayDecline) {

    boolean applies(RoutedTurn routedTurn) {
        return (channel.isEmpty() || channel.equals(routedTurn.turn().channel()))
                && (when == null || when.isTrue(routedTurn.variables()));
    }

    /** A narrower handler is tried before a wider one. */
    int generality() {
        return (channel.isEmpty() ? 2 : 0) + (isUnconditional() ? 1 : 0);
    }

    boolean isUnconditional() {
        return when == null && !mayDecline;
    }
}
