package io.antiphon.routing.router;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.conversation.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What the router keeps in the conversation's data. It is stored as these fields' JSON, so a new one needs a default. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
final class RouterConversationState {

    static final String KEY = "_flow";

    private static final int MAX_TRAIL_LENGTH = 20;
    private static final int MAX_SUB_DIALOG_DEPTH = 20;

    /**
     * An open sub-dialog, and where its opener was.
     *
     * @param onEntering whether entering the opener would open it again
     */
    record SubDialogFrame(String dialog, boolean onEntering, JsonNode args, String opener, List<String> trail) {}

    String state = "";
    List<String> trail = new ArrayList<>();
    List<SubDialogFrame> frames = new ArrayList<>();
    Map<String, Integer> totals = new TreeMap<>();
    Map<String, Integer> streaks = new TreeMap<>();
    String voice = "";
    /** For the user who asks to hear it again. */
    @Nullable
    Reply last;
    /** For coming back to after help. */
    @Nullable
    Reply question;

    /** Moving out of a sub-dialog abandons it. */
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

    /** Where {@link #back} would lead. */
    String previous() {
        var copy = new RouterConversationState();
        copy.state = state;
        copy.trail.addAll(trail);
        copy.frames.addAll(frames);
        copy.back();
        return copy.state;
    }

    /** From the start of a sub-dialog it leaves that. With nowhere to go back to, it stays. */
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
            throw new RoutingException("%d sub-dialogs are open within each other, the last being '%s'. Finish each."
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
