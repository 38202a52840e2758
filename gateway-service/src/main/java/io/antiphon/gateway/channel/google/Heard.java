package io.antiphon.gateway.channel.google;

import io.antiphon.alexa.RequestType;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Inbound;
import io.antiphon.gateway.web.Names;
import io.antiphon.messages.dialog.Recognition;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TurnResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request of Google's is about.
 *
 * @param last whether Google closes the conversation after this turn, whatever we answer
 */
record Heard(Input input, @Nullable Recognition recognition, boolean last) {

    static final Heard LAUNCH = of(new Input.Launch());
    static final Heard LEAVING = new Heard(Intent.of(Intent.STOP), null, true);

    private static final Pattern WELCOME =
            Pattern.compile("(?i)default ?welcome ?intent|launch(intent|request)?|welcome");
    private static final Pattern FALLBACK = Pattern.compile(
            "(?i)default ?(fallback|negative) ?intent|fallback(intent)?|(sys\\.)?no-match.*|actions\\.intent\\.NO_MATCH.*");
    private static final Pattern SILENCE = Pattern.compile("(?i)noInput|(sys\\.)?no-input.*");

    static Heard of(Input input) {
        return new Heard(input, null, false);
    }

    /** An agent takes "hello" for a welcome even where it answers our question. */
    static Heard greeting(String words) {
        return new Heard(new Input.Launch(), new Recognition(List.of(), words, true), false);
    }

    static Heard silence(boolean last) {
        return new Heard(new Input.Event(Input.Event.NO_INPUT, Fields.object()), null, last);
    }

    static Heard choice(String key) {
        return of(new Input.Event(Choices.SELECTED, Fields.object().put("key", key)));
    }

    static Heard playback(String change) {
        return of(new Input.Event("AudioPlayer.Playback" + change, Fields.object()));
    }

    /**
     * By the names that the agent gives the request. Words that it did not understand are ours to understand.
     *
     * @param tag what the agent's author calls this call of the webhook, or nothing
     * @param intent what the agent found in the words, or nothing
     */
    static Heard named(
            String tag, String intent, List<Slot> slots, String words, @Nullable Map<String, String> renames) {
        List<String> given = Stream.of(tag, intent)
                .filter(name -> !name.isBlank())
                .map(name -> renames == null ? name : renames.getOrDefault(name, name))
                .toList();
        if (given.isEmpty() || FALLBACK.matcher(given.getFirst()).matches()) {
            return of(new Input.Text(words));
        }
        if (given.stream().anyMatch(SILENCE.asMatchPredicate())) {
            return silence(false);
        }
        if (given.stream().anyMatch(WELCOME.asMatchPredicate())) {
            return greeting(words);
        }
        if (FALLBACK.matcher(given.getLast()).matches()) {
            return of(new Input.Text(words));
        }
        return new Heard(Intent.of(given.getLast(), slots), new Recognition(given, words, !intent.isBlank()), false);
    }

    static boolean isFallback(String intent) {
        return FALLBACK.matcher(intent).matches();
    }

    static void checkRenames(@Nullable Map<String, String> renames) {
        if (renames != null) {
            renames.forEach((theirs, ours) -> Names.printable("intents." + theirs, ours, 200));
        }
    }

    /** A change in playback is no part of the conversation. */
    boolean isAside() {
        return input instanceof Input.Event && !RequestType.of(input).isHeard();
    }

    boolean listensAfter(TurnResult result) {
        return !last
                && (result.error() != null
                        || (isAside() ? result.reply().next() == Reply.Next.LISTEN : result.expectsAnswer()));
    }

    /** The thread is Google's name for the conversation. */
    Inbound toInbound(Turn turn, String thread, Duration deadline, @Nullable String requestId) {
        return new Inbound(
                turn,
                isAside() ? new Session.None() : new Session.Stored(thread, recognition, true),
                deadline,
                requestId == null ? null : thread + " " + requestId);
    }
}
