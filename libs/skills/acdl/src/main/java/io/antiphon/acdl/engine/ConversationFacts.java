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

/** What users have given and APIs have answered in a conversation. Its clock orders all of that. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
final class ConversationFacts {

    private static final int EARLIER = -1;
    private static final int MAX_CALLS = 30;

    /** @param alone whether its owner has no other parameter of the type */
    record Mention(ActionParameter parameter, SlotShape shape, boolean alone, List<SlotValue> values, int at) {}

    /**
     * A call that has been made.
     *
     * @param number among the sample's calls of the action, or negative if another sample made it
     * @param stretch the step from which it was reached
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
    Map<String, Integer> returns = new HashMap<>();
    Set<ActionParameter> confirmed = new LinkedHashSet<>();
    Set<ActionParameter> declined = new LinkedHashSet<>();

    /** Nothing from before that time is a value of the parameter. */
    private Map<String, Integer> barriers = new HashMap<>();

    private int clock;
    private int sampleStart;
    private int deniedAt;
    private boolean resultsAreSpent;

    /** Stands for the confirmation of a whole action. */
    static ActionParameter wholeAction(String action) {
        return new ActionParameter(action, "");
    }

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

    /** For a move to another sample, in which the latest call of each action has been that many. */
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

    void forget(ActionParameter parameter) {
        barriers.put(key(parameter), ++clock);
        confirmed.remove(parameter);
    }

    /** A rejected value is not carried to other actions either. */
    void reject(ActionParameter parameter) {
        mentions.removeIf(mention -> mention.parameter.equals(parameter));
        forget(parameter);
    }

    /** But for what the sample has yet to use. */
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

    /** Whether the user has given it since they last said no, and since its action was last called. */
    boolean isAnswered(ActionParameter parameter) {
        return mentionForNextCall(parameter)
                .filter(mention -> mention.at > deniedAt)
                .isPresent();
    }

    /** Its value, if the user has given that for the coming call. */
    Optional<Mention> mentionForNextCall(ActionParameter parameter) {
        int since = Math.max(
                sampleStart,
                latestCall(parameter.owner()).map(CompletedCall::at).orElse(0));
        return visibleMentions(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > since)
                .findFirst();
    }

    /** Its value from this sample, if any. */
    Optional<Mention> mentionInSample(ActionParameter parameter) {
        return visibleMentions(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > sampleStart)
                .findFirst();
    }

    /** Its value from a sample that the user left before its action was called. */
    Optional<Mention> unusedMention(ActionParameter parameter) {
        int since = latestCall(parameter.owner()).map(CompletedCall::at).orElse(0);
        return visibleMentions(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > since)
                .findFirst();
    }

    /** The latest value from anywhere that fits it. Numbers, dates and times fit only under the same name. */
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

    /** As if that call and those after it had not been made. */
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
