package io.antiphon.acdl.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.antiphon.acdl.check.Types;
import io.antiphon.acdl.program.Parameter;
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
final class Context {

    private static final int EARLIER = -1;
    private static final int MOST_CALLS = 30;

    /** @param alone whether its owner has no other parameter of the type */
    record Mention(Parameter parameter, SlotShape shape, boolean alone, List<SlotValue> values, int at) {}

    /**
     * A call that has been made.
     *
     * @param number among the sample's calls of the action, or negative if another sample made it
     * @param stretch the step from which it was reached
     */
    record Made(String action, int number, JsonNode arguments, JsonNode result, int stretch, int step, int at) {

        Made giving(JsonNode other) {
            return new Made(action, number, arguments, other, stretch, step, at);
        }

        Made numbered(int other) {
            return new Made(action, other, arguments, result, stretch, step, at);
        }
    }

    List<Mention> mentions = new ArrayList<>();
    List<Made> calls = new ArrayList<>();
    Map<String, Integer> returns = new HashMap<>();
    Set<Parameter> confirmed = new LinkedHashSet<>();
    Set<Parameter> declined = new LinkedHashSet<>();

    /** Nothing from before that time is a value of the parameter. */
    private Map<String, Integer> barriers = new HashMap<>();

    private int clock;
    private int sampleStart;
    private int deniedAt;
    private boolean resultsAreSpent;

    /** Stands for the confirmation of a whole action. */
    static Parameter whole(String action) {
        return new Parameter(action, "");
    }

    void startSample() {
        if (resultsAreSpent) {
            calls.clear();
        }
        resultsAreSpent = false;
        align(Map.of());
        sampleStart = ++clock;
        returns.clear();
        confirmed.clear();
        declined.clear();
    }

    /** For a move to another sample, in which the latest call of each action has been that many. */
    void align(Map<String, Integer> counts) {
        for (String action : calls.stream().map(Made::action).distinct().toList()) {
            Made latest = latest(action).orElseThrow();
            int number = counts.getOrDefault(action, 0) - 1;
            calls.removeIf(call -> call.action.equals(action) && (call.number >= number || call.at == latest.at));
            calls.add(latest.numbered(number));
        }
    }

    void give(Parameter parameter, SlotShape shape, boolean alone, List<SlotValue> values) {
        mentions.removeIf(mention -> mention.parameter.equals(parameter));
        mentions.add(new Mention(parameter, shape, alone, values, ++clock));
        declined.remove(parameter);
    }

    void forget(Parameter parameter) {
        barriers.put(key(parameter), ++clock);
        confirmed.remove(parameter);
    }

    /** A rejected value is not carried to other actions either. */
    void reject(Parameter parameter) {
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

    void deny() {
        deniedAt = ++clock;
    }

    /** Whether the user has given it since they last said no, and since its action was last called. */
    boolean isAnswered(Parameter parameter) {
        return fresh(parameter).filter(mention -> mention.at > deniedAt).isPresent();
    }

    /** Its value, if the user has given that for the coming call. */
    Optional<Mention> fresh(Parameter parameter) {
        int since =
                Math.max(sampleStart, latest(parameter.owner()).map(Made::at).orElse(0));
        return visible(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > since)
                .findFirst();
    }

    /** Its value from this sample, if any. */
    Optional<Mention> own(Parameter parameter) {
        return visible(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > sampleStart)
                .findFirst();
    }

    /** Its value from a sample that the user left before its action was called. */
    Optional<Mention> unspent(Parameter parameter) {
        int since = latest(parameter.owner()).map(Made::at).orElse(0);
        return visible(parameter)
                .filter(mention -> mention.parameter.equals(parameter) && mention.at > since)
                .findFirst();
    }

    /** The latest value from anywhere that fits it. Numbers, dates and times fit only under the same name. */
    Optional<Mention> carried(Parameter parameter, SlotShape shape, boolean alone) {
        boolean byType = alone
                && !shape.numeric()
                && BuiltInType.named(shape.type()).isEmpty()
                && !shape.type().equals(Types.ANY_WORDS);
        return visible(parameter)
                .filter(mention -> mention.shape.isLike(shape))
                .filter(mention -> mention.parameter.owner().replace("()", "").equals(parameter.owner())
                        ? mention.parameter.equals(parameter)
                        : mention.parameter.lastName().equals(parameter.lastName()) || (byType && mention.alone))
                .max(Comparator.comparingInt(Mention::at));
    }

    void called(String action, int number, JsonNode arguments, JsonNode result, int stretch, int step) {
        calls.removeIf(call -> call.action.equals(action) && (call.number >= number || call.number == EARLIER));
        calls.add(new Made(action, number, arguments, result, stretch, step, ++clock));
        calls.sort(Comparator.comparingInt(Made::at));
        if (calls.size() > MOST_CALLS) {
            calls.removeFirst();
        }
        confirmed.remove(whole(action));
    }

    /** As if that call and those after it had not been made. */
    void undo(Made first) {
        calls.removeIf(call -> call.at >= first.at);
    }

    boolean isOfThisSample(Made call) {
        return call.at > sampleStart;
    }

    boolean isCalled(String action) {
        return latest(action).filter(call -> call.number != EARLIER).isPresent();
    }

    Optional<Made> latest(String action) {
        return calls.stream().filter(call -> call.action.equals(action)).max(Comparator.comparingInt(Made::at));
    }

    Optional<Made> call(String action, int number) {
        return calls.stream()
                .filter(call -> call.action.equals(action) && call.number == number)
                .findFirst();
    }

    private Stream<Mention> visible(Parameter parameter) {
        return mentions.stream().filter(mention -> mention.at > barriers.getOrDefault(key(parameter), 0));
    }

    private static String key(Parameter parameter) {
        return parameter.owner() + " " + parameter.name();
    }
}
