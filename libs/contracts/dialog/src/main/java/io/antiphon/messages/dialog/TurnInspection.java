package io.antiphon.messages.dialog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What went on in one turn.
 *
 * @param runnersUp the intents that the words came closest to, beside the one that they were taken for
 * @param steps in the order in which they began
 * @param millis from the turn's start in dialog-service to its result, without the commit
 */
public record TurnInspection(
        List<RunnerUp> runnersUp, Snapshot before, Snapshot after, List<Step> steps, double millis) {
    /** The score is the intent's share, from 0 to 1, by the classifier alone. */
    public record RunnerUp(String intent, double score) {}

    /**
     * What is kept on a user.
     *
     * @param state that of a Java or YAML skill's routing
     * @param conversationData null if no conversation is open
     * @param dialog the open question, and all else that dialog management remembers
     */
    public record Snapshot(
            @Nullable String state,
            @Nullable ObjectNode conversationData,
            @Nullable ObjectNode dialog,
            ObjectNode userData) {}

    /** One piece of work, with what went into it and came out. It began so many milliseconds after the turn did. */
    public record Step(
            Kind kind,
            String title,
            @Nullable JsonNode request,
            @Nullable JsonNode response,
            @Nullable String error,
            double startMillis,
            double millis) {}

    /** Later releases may add kinds. */
    public enum Kind {
        UNDERSTANDING,
        SKILL,
        /** A call of the skill's to the platform. */
        SERVICE,
        /** A call of the skill's to its own backend. */
        BACKEND,
        /** A turn of another skill, in a connection. */
        PROVIDER
    }
}
