package io.antiphon.cli.validate;

import io.antiphon.cli.client.UserClient;
import io.antiphon.cli.validate.TrialResult.Request;
import io.antiphon.cli.validate.TrialResult.Status;
import io.antiphon.conversation.Intent;
import io.antiphon.skillpackage.IntentDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One new user's conversation with a skill that is on trial. */
final class TrialConversation {
    /** A dialog that asks more is asking for a value that the trial cannot guess. */
    private static final int MAX_ANSWERS = 10;

    private final UserClient user;
    private final Locale locale;
    private final SkillLog log;
    private final List<TrialTurn> turns = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    TrialConversation(UserClient user, Locale locale, SkillLog log) {
        this.user = user;
        this.locale = locale;
        this.log = log;
    }

    Request launch() {
        log.clear();
        take(Map.of("launch", true));
        return result("Launch", null);
    }

    /** The intent is sent by name if its sample does not reach it, because the trial is about the skill's code. */
    Request ask(IntentDefinition intent, Samples samples) {
        Map<String, Object> byName =
                Map.of("intent", Map.of("name", intent.name(), "slots", samples.slotValues(intent)));
        Optional<String> sample = samples.sentence(intent);
        TrialTurn turn = afterLaunch(
                sample.<Map<String, Object>>map(text -> Map.of("text", text)).orElse(byName));
        if (sample.isPresent() && !turn.understoodIntent().equals(intent.name())) {
            notes.add("The words were taken for %s, so the intent was sent by name."
                    .formatted(turn.understoodIntent().isEmpty() ? "something else" : turn.understoodIntent()));
            turn = afterLaunch(byName);
        }
        for (int answers = 0; answers < MAX_ANSWERS && turn.hasOpenQuestion(); answers++) {
            turn = take(turn.asksYesOrNo() ? Map.of("intent", Map.of("name", Intent.YES)) : byName);
            if (turn.words().equals(turns.get(turns.size() - 2).words())) {
                break;
            }
        }
        return result(intent.name(), sample.orElse(null));
    }

    /** What goes wrong in the launch has been reported once already. */
    private TrialTurn afterLaunch(Map<String, Object> input) {
        take(Map.of("launch", true));
        turns.clear();
        log.clear();
        return take(input);
    }

    private TrialTurn take(Map<String, Object> input) {
        var turn = new TrialTurn(user.simulate("web-chat", locale.toLanguageTag(), input));
        turns.add(turn);
        return turn;
    }

    private Request result(String name, @Nullable String said) {
        TrialTurn last = turns.getLast();
        Optional<String> logged = log.firstError();
        List<String> missing =
                turns.stream().flatMap(TrialTurn::missingApis).distinct().toList();
        List<String> deadLinks =
                turns.stream().flatMap(TrialTurn::deadLinks).distinct().toList();
        Optional<String> failure = last.failure().map(log::withPlaceOfError);
        failure.or(() -> logged.map(error -> "The skill logged: " + error)).ifPresent(notes::add);
        Stream.concat(
                        missing.stream().map(api -> "It called %s, which Antiphon does not have.".formatted(api)),
                        deadLinks.stream())
                .forEach(notes::add);
        Status status = failure.isPresent()
                ? Status.FAILED
                : logged.isPresent() || !missing.isEmpty() ? Status.ANSWERED_WITH_ERROR : Status.ANSWERED;
        return new Request(name, status, said, failure.isPresent() ? null : last.words(), notes, missing);
    }
}
