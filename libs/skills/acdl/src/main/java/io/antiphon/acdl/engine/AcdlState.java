package io.antiphon.acdl.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.antiphon.conversation.Reply;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** All that the engine remembers of a conversation. It is stored as JSON, so a new field needs a default. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
final class AcdlState {

    String program = "";
    int turns;
    boolean silent;

    /** The action whose call has just failed, if any. */
    String failed = "";

    @Nullable
    Reply last;

    ConversationFacts context = new ConversationFacts();
    ConversationPosition standing = new ConversationPosition();

    /** In another version of the skill, or another locale, the steps are others. What the user has given still counts. */
    static AcdlState read(@Nullable JsonNode json, LocalizedProgram localizedProgram) {
        AcdlState acdlState = json == null || json.isNull()
                ? new AcdlState()
                : JsonMapper.shared().treeToValue(json, AcdlState.class);
        String program = localizedProgram.program().fingerprint() + " " + localizedProgram.locale();
        if (!acdlState.program.equals(program)) {
            acdlState.program = program;
            acdlState.standing = new ConversationPosition();
            acdlState.context.calls.clear();
            acdlState.context.startSample();
        }
        return acdlState;
    }

    JsonNode toJson() {
        return JsonMapper.shared().valueToTree(this);
    }
}
