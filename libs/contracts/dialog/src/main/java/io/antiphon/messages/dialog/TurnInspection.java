package io.antiphon.messages.dialog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A record of what happened during one turn, which helps a skill's owner to debug it.
 *
 * @param runnersUp the intents that matched the utterance best, apart from the chosen intent
 * @param steps the steps in the order in which they started
 * @param millis the time from the turn's start in dialog-service to its result, excluding the commit
 */
public record TurnInspection(
        List<RunnerUp> runnersUp, Snapshot before, Snapshot after, List<Step> steps, double millis) {
    /** An intent that was not chosen. The score is its probability from 0 to 1, according to the classifier alone. */
    public record RunnerUp(String intent, double score) {}

    /**
     * The stored state of a user.
     *
     * @param state the routing state of a Java or YAML skill
     * @param conversationData null if no conversation is open
     * @param dialog the open question, and the rest of the dialog manager's state
     */
    public record Snapshot(
            @Nullable String state,
            @Nullable ObjectNode conversationData,
            @Nullable ObjectNode dialog,
            ObjectNode userData) {}

    /** One step of the turn, with its input and output. {@code startMillis} is measured from the start of the turn. */
    public record Step(
            Kind kind,
            String title,
            @Nullable JsonNode request,
            @Nullable JsonNode response,
            @Nullable String error,
            double startMillis,
            double millis) {}

    /** The kind of step. Later releases may add kinds. */
    public enum Kind {
        UNDERSTANDING,
        SKILL,
        /** A call from the skill to the platform's APIs. */
        SERVICE,
        /** A call from the skill to its own backend. */
        BACKEND,
        /** A turn of another skill, in a connection. */
        PROVIDER
    }
}
