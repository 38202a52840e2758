package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A response as one step uses it, with its payload.
 *
 * @param parameters the parameters that the prompt asks for or asks to confirm
 * @param followUp the response to say instead when the question is repeated
 */
public record ResponseWithPayload(
        SourcePosition at,
        AcdlResponse response,
        RuntimeTerm payload,
        List<ActionParameter> parameters,
        @Nullable AcdlResponse followUp) {}
