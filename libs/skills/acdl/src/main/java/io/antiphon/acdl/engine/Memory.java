package io.antiphon.acdl.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.antiphon.conversation.Reply;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** All that the engine remembers of a conversation. It is stored as JSON, so a new field needs a default. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
final class Memory {

    String program = "";
    int turns;
    boolean silent;

    /** The action whose call has just failed, if any. */
    String failed = "";

    @Nullable
    Reply last;

    Context context = new Context();
    Standing standing = new Standing();

    /** In another version of the skill, or another locale, the steps are others. What the user has given still counts. */
    static Memory read(@Nullable JsonNode json, Stage stage) {
        Memory memory = json == null || json.isNull()
                ? new Memory()
                : JsonMapper.shared().treeToValue(json, Memory.class);
        String program = stage.program().fingerprint() + " " + stage.locale();
        if (!memory.program.equals(program)) {
            memory.program = program;
            memory.standing = new Standing();
            memory.context.calls.clear();
            memory.context.startSample();
        }
        return memory;
    }

    JsonNode toJson() {
        return JsonMapper.shared().valueToTree(this);
    }
}
