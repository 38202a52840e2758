package io.antiphon.dialogmodel;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.acdl.engine.Engine;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Who has the user in a skill with dialogs in ACDL.
 *
 * @param skills whether the skill's own intents get the user's next words
 * @param engine what the engine remembers
 * @param knownToSkill whether the skill has been called in the conversation
 */
public record Floor(boolean skills, @Nullable JsonNode engine, boolean knownToSkill) {

    public Floor {
        // Jackson reads a JSON null as a node.
        engine = engine == null || engine.isNull() ? null : engine;
    }

    static Floor of(DialogMemory memory, Engine engine) {
        return requireNonNullElse(memory.floor(), new Floor(!engine.opens(), null, false));
    }
}
