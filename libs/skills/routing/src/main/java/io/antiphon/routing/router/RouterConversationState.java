package io.antiphon.routing.router;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.conversation.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The router's state in the conversation's data. These fields are stored as JSON, so do not rename them, and give a new
 * field a default.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
final class RouterConversationState {

    static final String KEY = "_flow";

    private static final int MAX_TRAIL_LENGTH = 20;
    private static final int MAX_SUB_DIALOG_DEPTH = 20;

    /**
     * An open sub-dialog, with the state and the history of previous states ({@code trail}) to restore when it closes.
     *
     * @param onEntering whether entering the opener's state would open this sub-dialog again
     */
    record SubDialogFrame(String dialog, boolean onEntering, JsonNode args, String opener, List<String> trail) {}

    String state = "";
    List<String> trail = new ArrayList<>();
    List<SubDialogFrame> frames = new ArrayList<>();
    Map<String, Integer> totals = new TreeMap<>();
    Map<String, Integer> streaks = new TreeMap<>();
    String voice = "";
    /** The last reply, for a user who asks to hear it again. */
    @Nullable
    Reply last;
    /** The last question, which is asked again after help. */
    @Nullable
    Reply question;

    ConfirmationPrompter.@Nullable UnconfirmedRequest unconfirmed;

    /** Moves to a state, and closes every sub-dialog that does not contain that state. */
    void moveTo(String next) {
        while (!frames.isEmpty()
                && !StateNames.withAncestors(next).contains(frames.getLast().dialog())) {
            close();
        }
        if (!next.equals(state)) {
            trail.add(state);
            trail = new ArrayList<>(trail.subList(Math.max(0, trail.size() - MAX_TRAIL_LENGTH), trail.size()));
        }
        state = next;
    }

    /** Returns the state that {@link #back} would move to. */
    String previous() {
        var copy = new RouterConversationState();
        copy.state = state;
        copy.trail.addAll(trail);
        copy.frames.addAll(frames);
        copy.back();
        return copy.state;
    }

    /**
     * Moves to the previous state. At the start of a sub-dialog, leaves the sub-dialog. With no previous state, does
     * nothing.
     */
    void back() {
        if (!trail.isEmpty()) {
            state = trail.removeLast();
        } else if (!frames.isEmpty()) {
            boolean further = frames.getLast().onEntering();
            close();
            if (further) {
                back();
            }
        }
    }

    void open(String dialog, boolean onEntering, JsonNode args) {
        if (frames.size() == MAX_SUB_DIALOG_DEPTH) {
            throw new RoutingException(
                    "%d sub-dialogs are open within each other, and the last is '%s'. End each sub-dialog with finish."
                            .formatted(MAX_SUB_DIALOG_DEPTH, dialog));
        }
        frames.add(new SubDialogFrame(dialog, onEntering, args, state, trail));
        trail = new ArrayList<>();
        state = dialog;
    }

    void close() {
        SubDialogFrame frame = frames.removeLast();
        trail = new ArrayList<>(frame.trail());
        state = frame.opener();
    }
}
