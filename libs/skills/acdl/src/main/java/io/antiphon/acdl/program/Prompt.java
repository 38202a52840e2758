package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A response where a sample uses it.
 *
 * @param parameters those that it asks for or about
 * @param followUp what to say in its place when asking again
 */
public record Prompt(
        Place at,
        Response response,
        Term payload,
        List<Parameter> parameters,
        @Nullable Response followUp) {}
