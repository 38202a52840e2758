package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A response where a sample uses it.
 *
 * @param parameters those that it asks for or about
 * @param followUp what to say in its place when asking again
 */
public record StepPrompt(
        SourcePosition at,
        AcdlResponse response,
        RuntimeTerm payload,
        List<ActionParameter> parameters,
        @Nullable AcdlResponse followUp) {}
