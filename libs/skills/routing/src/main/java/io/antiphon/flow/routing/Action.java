package io.antiphon.flow.routing;

import io.antiphon.sdk.Step;
import java.util.Optional;

/** What a handler, hook or error handler does, in Java or in YAML. */
@FunctionalInterface
public interface Action {

    /** Empty to leave the turn to the next in line. */
    Optional<Step> run(Run run) throws Exception;
}
