package io.antiphon.routing.router;

import io.antiphon.sdk.Step;
import java.util.Optional;

/**
 * The action of a handler with {@code confirmIfInexact}. The {@link ConfirmationPrompter} decides whether it may run.
 *
 * @param view the view that asks the user to confirm
 */
public record ConfirmedAction(HandlerAction action, String view) implements HandlerAction {

    @Override
    public Optional<Step> run(RoutedTurn routedTurn) throws Exception {
        return action.run(routedTurn);
    }
}
