package io.antiphon.acdl.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.antiphon.conversation.Reply;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The engine's whole state for one conversation. It is stored as JSON, so existing fields must keep their names, and a
 * new field needs a default value.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
final class AcdlState {

    /** The fingerprint and locale of the program that the step indexes refer to. */
    String program = "";

    int turns;
    /** Whether the user said nothing in the last turn. */
    boolean silent;

    /** The action whose call has just failed, or an empty string. */
    String failed = "";

    @Nullable
    Reply last;

    private ConversationValues context = new ConversationValues();
    private ConversationPosition standing = new ConversationPosition();

    /**
     * Reads the stored state. Step indexes differ between versions of the skill and between locales, so after such a
     * change the position and the calls are reset. The user's values are kept.
     */
    static AcdlState read(@Nullable JsonNode json, LocalizedProgram localizedProgram) {
        AcdlState state = json == null || json.isNull()
                ? new AcdlState()
                : JsonMapper.shared().treeToValue(json, AcdlState.class);
        String program = localizedProgram.fingerprint() + " " + localizedProgram.locale();
        if (!state.program.equals(program)) {
            state.program = program;
            state.standing = new ConversationPosition();
            state.context.calls.clear();
            state.context.startSample();
        }
        return state;
    }

    ConversationValues conversationValues() {
        return context;
    }

    ConversationPosition position() {
        return standing;
    }

    JsonNode toJson() {
        return JsonMapper.shared().valueToTree(this);
    }
}
