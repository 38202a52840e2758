package io.antiphon.routing.router;

import io.antiphon.templates.TemplateExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A handler's action, and the conditions under which it applies.
 *
 * @param channel the only channel that the route applies on, or empty for all channels
 * @param origin the Java method, or the YAML file and line, that declares the handler
 * @param mayDecline whether the action may pass the turn to the next handler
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

    /** Returns the sort key. A more specific route has a lower value and is tried first. */
    int generality() {
        return (channel.isEmpty() ? 2 : 0) + (isUnconditional() ? 1 : 0);
    }

    boolean isUnconditional() {
        return when == null && !mayDecline;
    }
}
