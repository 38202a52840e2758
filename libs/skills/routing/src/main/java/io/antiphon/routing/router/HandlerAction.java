package io.antiphon.routing.router;

import io.antiphon.sdk.Step;
import java.util.Optional;

/** The code of a handler, hook or error handler, whether it was written in Java or in YAML. */
@FunctionalInterface
public interface HandlerAction {

    /** Returns the step to take, or empty to pass the turn to the next handler. */
    Optional<Step> run(RoutedTurn routedTurn) throws Exception;
}
