package io.antiphon.cli.validate;

import static java.util.stream.Collectors.joining;

import io.antiphon.cli.validate.TrialResult.RequestResult;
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
 * Tries each intent directly after the launch. An intent that fails there is tried again later in a conversation,
 * because a skill may accept "next" only after a recipe was chosen. The report then shows both the failure and the
 * sequence that works.
 */
final class IntentTrialRunner {
    private static final int MAX_RETRIES = 60;

    private final Supplier<TrialConversation> newUser;
    private final Map<IntentDefinition, RequestResult> results = new LinkedHashMap<>();
    /** Each opening is a sequence of intents that the skill answers, and after which the conversation is still open. */
    private final Queue<List<IntentDefinition>> openings = new ArrayDeque<>();

    private int retries;

    private IntentTrialRunner(Supplier<TrialConversation> newUser) {
        this.newUser = newUser;
    }

    static List<RequestResult> runAll(List<IntentDefinition> intents, Supplier<TrialConversation> newUser) {
        var trials = new IntentTrialRunner(newUser);
        intents.forEach(intent -> trials.results.put(intent, trials.tryIntent(List.of(), intent)));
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
            RequestResult retry = tryIntent(opening, intent);
            return retry.status() == Status.ANSWERED ? answeredLater(first, retry, opening) : first;
        });
    }

    private RequestResult tryIntent(List<IntentDefinition> opening, IntentDefinition intent) {
        TrialConversation conversation = newUser.get();
        RequestResult request = conversation.tryIntent(opening, intent);
        if (request.status() == Status.ANSWERED && conversation.hasAdvanced()) {
            openings.add(Stream.concat(opening.stream(), Stream.of(intent)).toList());
        }
        return request;
    }

    private static RequestResult answeredLater(
            RequestResult first, RequestResult retry, List<IntentDefinition> opening) {
        var notes = new ArrayList<String>();
        notes.add("It answers after %s. Right after the launch it fails:"
                .formatted(opening.stream().map(IntentDefinition::name).collect(joining(", "))));
        notes.addAll(first.notes());
        return new RequestResult(
                first.name(),
                Status.ANSWERED_WITH_ERROR,
                retry.said(),
                retry.answer(),
                false,
                notes,
                first.missingApis());
    }
}
