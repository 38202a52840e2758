package io.antiphon.dialogmanager;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.acdl.engine.AcdlEngine;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The state of a conversation with a skill that has ACDL dialogs: whether the skill or the ACDL engine is in control,
 * and the engine's own state. It is stored as JSON.
 *
 * @param skills true if the skill's own intents receive the user's next input, and false if the engine does
 * @param engine the engine's state
 * @param knownToSkill whether the skill has been called in this conversation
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
