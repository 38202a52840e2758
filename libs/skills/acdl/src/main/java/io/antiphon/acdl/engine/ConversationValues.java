package io.antiphon.acdl.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.antiphon.acdl.check.TypeRules;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.SlotValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * The values that the user has given and the results that APIs have returned in a conversation. A logical clock puts
 * all of them in order.
 *
 * <p>This class is stored as JSON within {@link AcdlState}, so its fields and those of its records must keep their
 * names.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
final class ConversationValues {

    private static final int EARLIER = -1;
    private static final int MAX_CALLS = 30;

    /**
     * A value that the user gave for a parameter, or that an API returned.
     *
     * @param alone whether the parameter's action has no other parameter of the same type
     * @param at the logical time at which the value was given
     */
    record Mention(ActionParameter parameter, SlotShape shape, boolean alone, List<SlotValue> values, int at) {}

    /**
     * An API call that has been made, with its result.
     *
     * @param number the index among the sample's calls of this action, or a negative number if another sample made the
     *     call
     * @param stretch the step from which to run again in order to repeat the call
     * @param step the step that made the call
     * @param at the logical time of the call
     */
    record CompletedCall(
            String action, int number, JsonNode arguments, JsonNode result, int stretch, int step, int at) {

        CompletedCall withResult(JsonNode other) {
            return new CompletedCall(action, number, arguments, other, stretch, step, at);
        }

        CompletedCall withNumber(int other) {
            return new CompletedCall(action, other, arguments, result, stretch, step, at);
        }
    }

    List<Mention> mentions = new ArrayList<>();
    List<CompletedCall> calls = new ArrayList<>();
    /** For each use of a dialog, the index of the sample that the conversation followed through it. */
    Map<String, Integer> returns = new HashMap<>();

    Set<ActionParameter> confirmed = new LinkedHashSet<>();
    /** The optional parameters for which the user answered "no". */
    Set<ActionParameter> declined = new LinkedHashSet<>();

    /**
     * For each parameter, the logical time at which it was last reset. Earlier mentions are not used for that
     * parameter.
     */
    private Map<String, Integer> barriers = new HashMap<>();

    private int clock;
    private int sampleStart;
    private int deniedAt;
    /** Whether ResetAllArguments has run, so that the next sample starts without earlier results. */
    private boolean resultsAreSpent;

    /** Returns the pseudo-parameter that represents the confirmation of a whole action. */
    static ActionParameter wholeAction(String action) {
        return new ActionParameter(action, "");
    }

    /** Starts a new sample. Values and results from earlier samples remain available to be carried over. */
    void startSample() {
        if (resultsAreSpent) {
            calls.clear();
        }
        resultsAreSpent = false;
        renumberCalls(Map.of());
        sampleStart = ++clock;
        returns.clear();
        confirmed.clear();
        declined.clear();
    }

    /**
     * Renumbers the calls when the conversation moves to another sample.
     *
     * @param counts how many times the new sample has called each action up to the new position
     */
    void renumberCalls(Map<String, Integer> counts) {
        for (String action :
                calls.stream().map(CompletedCall::action).distinct().toList()) {
            CompletedCall latest = latestCall(action).orElseThrow();
            int number = counts.getOrDefault(action, 0) - 1;
            calls.removeIf(call -> call.action.equals(action) && (call.number >= number || call.at == latest.at));
            calls.add(latest.withNumber(number));
        }
    }

    void addMention(ActionParameter parameter, SlotShape shape, boolean alone, List<SlotValue> values) {
        mentions.removeIf(mention -> mention.parameter.equals(parameter));
        mentions.add(new Mention(parameter, shape, alone, values, ++clock));
        declined.remove(parameter);
    }

    /** Hides all current values from this parameter. Other parameters can still use them. */
    void forget(ActionParameter parameter) {
        barriers.put(key(parameter), ++clock);
        confirmed.remove(parameter);
    }

    /** Forgets a value that the user rejected, so that it is not carried over to other actions either. */
    void reject(ActionParameter parameter) {
        mentions.removeIf(mention -> mention.parameter.equals(parameter));
        forget(parameter);
    }

    /** Forgets all values, except those that the current sample has not used yet. */
    void forgetAll() {
        mentions.removeIf(mention -> mention.at < sampleStart
                || isCalled(mention.parameter.owner())
                || mention.parameter.owner().endsWith("()"));
        calls.removeIf(call -> call.number == EARLIER);
        resultsAreSpent = true;
    }

    void recordDenial() {
        deniedAt = ++clock;
    }

    /**
     * Returns whether the user has given a value for this parameter since their last "no", and since its action was
     * last called.
     */
    boolean isAnswered(ActionParameter parameter) {
        return mentionForNextCall(parameter)
                .filter(mention -> mention.at > deniedAt)
                .isPresent();
    }

    /** Returns the parameter's value if the user gave it in this sample, after the action was last called. */
    Optional<Mention> mentionForNextCall(ActionParameter parameter) {
        int since = Math.max(
                sampleStart,
                latestCall(parameter.owner()).map(CompletedCall::at).orElse(0));
        return visibleMentions(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > since)
                .findFirst();
    }

    /** Returns the parameter's value if the user gave it in this sample. */
    Optional<Mention> mentionInSample(ActionParameter parameter) {
        return visibleMentions(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > sampleStart)
                .findFirst();
    }

    /** Returns the parameter's value from a sample that the user left before the action was called. */
    Optional<Mention> unusedMention(ActionParameter parameter) {
        int since = latestCall(parameter.owner()).map(CompletedCall::at).orElse(0);
        return visibleMentions(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > since)
                .findFirst();
    }

    /**
     * Returns the latest value from any action that can be carried over to the parameter. Numbers, dates and times are
     * carried over only to a parameter of the same name.
     */
    Optional<Mention> carriedOverMention(ActionParameter parameter, SlotShape shape, boolean alone) {
        boolean byType = alone
                && !shape.numeric()
                && BuiltInType.fromSlotType(shape.type()).isEmpty()
                && !shape.type().equals(TypeRules.ANY_WORDS);
        return visibleMentions(parameter)
                .filter(mention -> mention.shape.hasSameType(shape))
                .filter(mention -> mention.parameter.owner().replace("()", "").equals(parameter.owner())
                        ? mention.parameter.equals(parameter)
                        : mention.parameter.lastName().equals(parameter.lastName()) || (byType && mention.alone))
                .max(Comparator.comparingInt(Mention::at));
    }

    void recordCall(String action, int number, JsonNode arguments, JsonNode result, int stretch, int step) {
        calls.removeIf(call -> call.action.equals(action) && (call.number >= number || call.number == EARLIER));
        calls.add(new CompletedCall(action, number, arguments, result, stretch, step, ++clock));
        calls.sort(Comparator.comparingInt(CompletedCall::at));
        if (calls.size() > MAX_CALLS) {
            calls.removeFirst();
        }
        confirmed.remove(wholeAction(action));
    }

    /** Forgets the given call and all later calls. */
    void undoCallsFrom(CompletedCall first) {
        calls.removeIf(call -> call.at >= first.at);
    }

    boolean isOfThisSample(CompletedCall call) {
        return call.at > sampleStart;
    }

    boolean isCalled(String action) {
        return latestCall(action).filter(call -> call.number != EARLIER).isPresent();
    }

    Optional<CompletedCall> latestCall(String action) {
        return calls.stream()
                .filter(call -> call.action.equals(action))
                .max(Comparator.comparingInt(CompletedCall::at));
    }

    Optional<CompletedCall> findCall(String action, int number) {
        return calls.stream()
                .filter(call -> call.action.equals(action) && call.number == number)
                .findFirst();
    }

    private Stream<Mention> visibleMentions(ActionParameter parameter) {
        return mentions.stream().filter(mention -> mention.at > barriers.getOrDefault(key(parameter), 0));
    }

    private static String key(ActionParameter parameter) {
        return parameter.owner() + " " + parameter.name();
    }
}
