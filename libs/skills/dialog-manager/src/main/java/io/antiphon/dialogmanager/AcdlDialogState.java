package io.antiphon.dialogmanager;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.acdl.engine.AcdlEngine;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Who has the user in a skill with dialogs in ACDL.
 *
 * @param skills whether the skill's own intents get the user's next words
 * @param engine what the engine remembers
 * @param knownToSkill whether the skill has been called in the conversation
 */
public record AcdlDialogState(boolean skills, @Nullable JsonNode engine, boolean knownToSkill) {

    public AcdlDialogState {
        // Jackson reads a JSON null as a node.
        engine = engine == null || engine.isNull() ? null : engine;
    }

    AcdlDialogState afterSkillCall() {
        return new AcdlDialogState(skills, engine, true);
    }

    static AcdlDialogState of(DialogMemory memory, AcdlEngine engine) {
        return requireNonNullElse(memory.floor(), new AcdlDialogState(!engine.startsSessions(), null, false));
    }
}
