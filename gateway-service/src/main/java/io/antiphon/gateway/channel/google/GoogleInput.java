package io.antiphon.gateway.channel.google;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.ChannelTurn;
import io.antiphon.gateway.channel.JsonFields;
import io.antiphon.gateway.web.InputValidator;
import io.antiphon.messages.dialog.ChannelRecognition;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request of Google's is about.
 *
 * @param endsConversation whether Google closes the conversation after this turn, whatever we answer
 */
record GoogleInput(Input input, @Nullable ChannelRecognition recognition, boolean endsConversation) {

    static final GoogleInput LAUNCH = of(new Input.Launch());
    static final GoogleInput CANCEL = new GoogleInput(Intent.of(Intent.STOP), null, true);

    private static final Pattern WELCOME =
            Pattern.compile("(?i)default ?welcome ?intent|launch(intent|request)?|welcome");
    private static final Pattern FALLBACK = Pattern.compile(
            "(?i)default ?(fallback|negative) ?intent|fallback(intent)?|(sys\\.)?no-match.*|actions\\.intent\\.NO_MATCH.*");
    private static final Pattern NO_INPUT = Pattern.compile("(?i)noInput|(sys\\.)?no-input.*");

    static GoogleInput of(Input input) {
        return new GoogleInput(input, null, false);
    }

    /** An agent takes "hello" for a welcome even where it answers our question. */
    static GoogleInput greeting(String words) {
        return new GoogleInput(new Input.Launch(), new ChannelRecognition(List.of(), words, true), false);
    }

    static GoogleInput noInput(boolean last) {
        return new GoogleInput(new Input.Event(Input.Event.NO_INPUT, JsonFields.newObject()), null, last);
    }

    static GoogleInput choice(String key) {
        return of(new Input.Event(Choices.SELECTED, JsonFields.newObject().put("key", key)));
    }

    static GoogleInput playback(String change) {
        return of(new Input.Event("AudioPlayer.Playback" + change, JsonFields.newObject()));
    }

    /**
     * By the names that the agent gives the request. Words that it did not understand are ours to understand.
     *
     * @param tag what the agent's author calls this call of the webhook, or nothing
     * @param intent what the agent found in the words, or nothing
     */
    static GoogleInput fromIntentNames(
            String tag, String intent, List<Slot> slots, String words, @Nullable Map<String, String> renames) {
        List<String> given = Stream.of(tag, intent)
                .filter(name -> !name.isBlank())
                .map(name -> renames == null ? name : renames.getOrDefault(name, name))
                .toList();
        if (given.isEmpty() || FALLBACK.matcher(given.getFirst()).matches()) {
            return of(new Input.Text(words));
        }
        if (given.stream().anyMatch(NO_INPUT.asMatchPredicate())) {
            return noInput(false);
        }
        if (given.stream().anyMatch(WELCOME.asMatchPredicate())) {
            return greeting(words);
        }
        if (FALLBACK.matcher(given.getLast()).matches()) {
            return of(new Input.Text(words));
        }
        return new GoogleInput(
                Intent.of(given.getLast(), slots), new ChannelRecognition(given, words, !intent.isBlank()), false);
    }

    static boolean isFallback(String intent) {
        return FALLBACK.matcher(intent).matches();
    }

    static void validateRenames(@Nullable Map<String, String> renames) {
        if (renames != null) {
            renames.forEach((theirs, ours) -> InputValidator.requirePrintable("intents." + theirs, ours, 200));
        }
    }

    /** A change in playback is no part of the conversation. */
    boolean isOutsideConversation() {
        return input instanceof Input.Event && !AlexaRequestType.of(input).isUserListening();
    }

    boolean listensAfter(TurnResult result) {
        return !endsConversation
                && (result.error() != null
                        || (isOutsideConversation()
                                ? result.reply().next() == Reply.Next.LISTEN
                                : result.expectsAnswer()));
    }

    /** The thread is Google's name for the conversation. */
    ChannelTurn toChannelTurn(Turn turn, String thread, Duration deadline, @Nullable String requestId) {
        return new ChannelTurn(
                turn,
                isOutsideConversation() ? new TurnSession.None() : new TurnSession.Stored(thread, recognition, true),
                deadline,
                requestId == null ? null : thread + " " + requestId);
    }
}
