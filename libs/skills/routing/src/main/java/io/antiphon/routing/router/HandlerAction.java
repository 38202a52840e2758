package io.antiphon.routing.router;

import io.antiphon.sdk.Step;
import java.util.Optional;

/** What a handler, hook or error handler does, in Java or in YAML. */
@FunctionalInterface
public interface HandlerAction {

    /** Empty to leave the turn to the next in line. */
    Optional<Step> run(RoutedTurn routedTurn) throws Exception;
}
