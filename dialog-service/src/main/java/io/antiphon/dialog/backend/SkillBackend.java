package io.antiphon.dialog.backend;

import io.antiphon.conversation.Reply;
import io.antiphon.sdk.Data;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Where a skill's code runs. */
public interface SkillBackend {

    /** Returns within the call's time. */
    Answer call(SkillCall call) throws SkillFailedException;

    /**
     * What it answered.
     *
     * @param attributes those that the conversation goes on with
     * @param skillData null unless the call changed it
     */
    record Answer(
            Reply reply, ObjectNode attributes, @Nullable Data skillData) {}
}
