package io.antiphon.dialog.backend;

import io.antiphon.conversation.Reply;
import io.antiphon.sdk.Data;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Runs a skill's code. There is one implementation for each kind of skill: remote, Java and YAML. {@link
 * AplaRenderingBackend} wraps one of them.
 */
public interface SkillBackend {

    /** Returns or throws within the call's timeout. */
    Answer call(SkillCall call) throws SkillFailedException;

    /**
     * The result of a call.
     *
     * @param attributes the session attributes for the next call
     * @param skillData the data that all users of the skill share, or null if the call did not change it
     */
    record Answer(
            Reply reply, ObjectNode attributes, @Nullable Data skillData) {}
}
