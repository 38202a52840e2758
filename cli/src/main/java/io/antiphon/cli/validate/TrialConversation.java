package io.antiphon.cli.validate;

import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.validate.TrialResult.RequestResult;
import io.antiphon.cli.validate.TrialResult.Status;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One new user's conversation with a skill during {@code validate --run}. */
final class TrialConversation {
    /** A dialog that asks more questions than this needs a value that the trial cannot guess. */
    private static final int MAX_ANSWERS = 10;

    private static final Map<String, Object> LAUNCH = Map.of("launch", true);

    private final UserApiClient user;
    private final Set<Device.Ability> abilities;
    private final SampleUtteranceGenerator samples;
    private final SkillOutputLog log;
    /** The turns of the request that is being tried. */
    private final List<TrialTurnResult> turns = new ArrayList<>();

    private final List<String> notes = new ArrayList<>();

    TrialConversation(
            UserApiClient user, Set<Device.Ability> abilities, SampleUtteranceGenerator samples, SkillOutputLog log) {
        this.user = user;
        this.abilities = abilities;
        this.samples = samples;
        this.log = log;
    }

    RequestResult launch() {
        log.clear();
        sendTurn(LAUNCH);
        RequestResult request = result("Launch", null);
        // An error in one intent leaves the skill usable. But if the launch reaches the skill's error handler, the
        // launch counts as failed.
        return request.status() == Status.ANSWERED_WITH_ERROR && log.launchReachedErrorHandler()
                ? request.failed()
                : request;
    }

    /**
     * Tries one intent. If its sample is understood as something else, the intent is sent by name, because the trial
     * tests the skill's code and not its model.
     *
     * @param opening the intents to send between the launch and this one
     */
    RequestResult tryIntent(List<IntentDefinition> opening, IntentDefinition intent) {
        Optional<String> sample = samples.sentence(intent);
        start(opening);
        TrialTurnResult turn = sendTurn(
                sample.<Map<String, Object>>map(text -> Map.of("text", text)).orElse(byName(intent)));
        if (sample.isPresent() && !turn.understoodIntent().equals(intent.name())) {
            notes.add("The sample was understood as %s, so the intent was sent by name."
                    .formatted(turn.understoodIntent().isEmpty() ? "something else" : turn.understoodIntent()));
            start(opening);
            turn = sendTurn(byName(intent));
        }
        answerQuestions(turn, intent);
        return result(intent.name(), sample.orElse(null));
    }

    /** Returns whether the last request changed the skill's state or data, and left the conversation open. */
    boolean hasAdvanced() {
        return !turns.getLast().hasEnded() && turns.stream().anyMatch(TrialTurnResult::changedTheState);
    }

    /**
     * Errors in these turns are ignored here, because they are reported with the launch or with the intent that caused
     * them.
     */
    private void start(List<IntentDefinition> opening) {
        sendTurn(LAUNCH);
        opening.forEach(intent -> answerQuestions(sendTurn(byName(intent)), intent));
        turns.clear();
        log.clear();
    }

    /** Answers the dialog model's questions for slots and confirmations, until the intent reaches the skill. */
    private void answerQuestions(TrialTurnResult first, IntentDefinition intent) {
        TrialTurnResult turn = first;
        String question = "";
        for (int answers = 0;
                answers < MAX_ANSWERS
                        && turn.hasOpenQuestion()
                        && !turn.replyText().equals(question);
                answers++) {
            question = turn.replyText();
            turn = sendTurn(turn.asksYesOrNo() ? Map.of("intent", Map.of("name", Intent.YES)) : byName(intent));
        }
    }

    private Map<String, Object> byName(IntentDefinition intent) {
        return Map.of("intent", Map.of("name", intent.name(), "slots", samples.slotValues(intent)));
    }

    private TrialTurnResult sendTurn(Map<String, Object> input) {
        var body = new HashMap<>(input);
        body.put("device", Map.of("abilities", abilities));
        var turn =
                new TrialTurnResult(user.simulate("web-chat", samples.locale().toLanguageTag(), body));
        turns.add(turn);
        return turn;
    }

    private RequestResult result(String name, @Nullable String said) {
        TrialTurnResult last = turns.getLast();
        Optional<String> logged = log.firstError();
        Optional<String> failure = last.failure().map(log::withErrorLocation);
        List<String> missing =
                turns.stream().flatMap(TrialTurnResult::missingApis).distinct().toList();
        failure.or(() -> logged.map(error -> "The skill logged: " + error)).ifPresent(notes::add);
        failure.or(() -> logged).flatMap(ErrorAdvice::forError).ifPresent(notes::add);
        missing.forEach(api -> notes.add("It called %s, which Antiphon does not have.".formatted(api)));
        turns.stream().flatMap(TrialTurnResult::deadLinks).distinct().forEach(notes::add);
        if (failure.isPresent()) {
            return new RequestResult(name, Status.FAILED, said, null, last.timedOut(), notes, missing);
        }
        Status status = logged.isPresent() || !missing.isEmpty() ? Status.ANSWERED_WITH_ERROR : Status.ANSWERED;
        return new RequestResult(name, status, said, last.replyText(), false, notes, missing);
    }
}
