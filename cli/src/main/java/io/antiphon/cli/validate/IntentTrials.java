package io.antiphon.cli.validate;

import static java.util.stream.Collectors.joining;

import io.antiphon.cli.validate.TrialResult.Request;
import io.antiphon.cli.validate.TrialResult.Status;
import io.antiphon.interactionmodel.IntentDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Tries each intent right after the launch. One that fails there is tried again later in a conversation, because a skill
 * may expect "next" only once a recipe has been chosen. The report then has both the fault and the way around it.
 */
final class IntentTrials {
    private static final int MAX_RETRIES = 60;

    private final Supplier<TrialConversation> newUser;
    private final Map<IntentDefinition, Request> results = new LinkedHashMap<>();
    /** Each is a series of intents that the skill answers, and after which it waits for more. */
    private final Queue<List<IntentDefinition>> openings = new ArrayDeque<>();

    private int retries;

    private IntentTrials(Supplier<TrialConversation> newUser) {
        this.newUser = newUser;
    }

    static List<Request> of(List<IntentDefinition> intents, Supplier<TrialConversation> newUser) {
        var trials = new IntentTrials(newUser);
        intents.forEach(intent -> trials.results.put(intent, trials.ask(List.of(), intent)));
        while (!trials.openings.isEmpty()) {
            trials.retryFailuresAfter(trials.openings.remove());
        }
        return List.copyOf(trials.results.values());
    }

    private void retryFailuresAfter(List<IntentDefinition> opening) {
        results.replaceAll((intent, first) -> {
            if (first.status() != Status.FAILED || first.timedOut() || ++retries > MAX_RETRIES) {
                return first;
            }
            Request retry = ask(opening, intent);
            return retry.status() == Status.ANSWERED ? answeredLater(first, retry, opening) : first;
        });
    }

    private Request ask(List<IntentDefinition> opening, IntentDefinition intent) {
        TrialConversation conversation = newUser.get();
        Request request = conversation.ask(opening, intent);
        if (request.status() == Status.ANSWERED && conversation.hasMovedOn()) {
            openings.add(Stream.concat(opening.stream(), Stream.of(intent)).toList());
        }
        return request;
    }

    private static Request answeredLater(Request first, Request retry, List<IntentDefinition> opening) {
        var notes = new ArrayList<String>();
        notes.add("It answers after %s. Right after the launch it fails:"
                .formatted(opening.stream().map(IntentDefinition::name).collect(joining(", "))));
        notes.addAll(first.notes());
        return new Request(
                first.name(),
                Status.ANSWERED_WITH_ERROR,
                retry.said(),
                retry.answer(),
                false,
                notes,
                first.missingApis());
    }
}
