package io.antiphon.gateway.google;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.ChannelTurn;
import io.antiphon.gateway.web.RequestIdentifierValidator;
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
 * The input of a request from Dialogflow or Actions on Google, converted to Antiphon's model.
 *
 * @param endsConversation whether Google closes the conversation after this turn, whatever the response says
 */
public record GoogleInput(Input input, @Nullable ChannelRecognition recognition, boolean endsConversation) {

    public static final GoogleInput LAUNCH = of(new Input.Launch());
    public static final GoogleInput CANCEL = new GoogleInput(Intent.of(Intent.STOP), null, true);

    private static final Pattern WELCOME =
            Pattern.compile("(?i)default ?welcome ?intent|launch(intent|request)?|welcome");
    private static final Pattern FALLBACK = Pattern.compile(
            "(?i)default ?(fallback|negative) ?intent|fallback(intent)?|(sys\\.)?no-match.*|actions\\.intent\\.NO_MATCH.*");
    private static final Pattern NO_INPUT = Pattern.compile("(?i)noInput|(sys\\.)?no-input.*");

    public static GoogleInput of(Input input) {
        return new GoogleInput(input, null, false);
    }

    /**
     * An agent treats "hello" as a welcome even when it answers the skill's question, so the words are kept with the
     * launch.
     */
    public static GoogleInput greeting(String words) {
        return new GoogleInput(new Input.Launch(), new ChannelRecognition(List.of(), words, true), false);
    }

    public static GoogleInput noInput(boolean last) {
        return new GoogleInput(new Input.Event(Input.Event.NO_INPUT, ChannelJsonFields.newObject()), null, last);
    }

    public static GoogleInput choice(String key) {
        return of(
                new Input.Event(Choices.SELECTED, ChannelJsonFields.newObject().put("key", key)));
    }

    public static GoogleInput playback(String change) {
        return of(new Input.Event("AudioPlayer.Playback" + change, ChannelJsonFields.newObject()));
    }

    /**
     * Converts the names that the agent gave the request. If the agent did not understand the words, they are passed on
     * as text.
     *
     * @param tag the name that the agent's author gave this webhook call, or an empty string
     * @param intent the intent that the agent found, or an empty string
     */
    public static GoogleInput fromIntentNames(
            String tag, String intent, List<Slot> slots, String words, @Nullable Map<String, String> renames) {
        List<String> names = Stream.of(tag, intent)
                .filter(name -> !name.isBlank())
                .map(name -> renames == null ? name : renames.getOrDefault(name, name))
                .toList();
        if (names.isEmpty() || FALLBACK.matcher(names.getFirst()).matches()) {
            return of(new Input.Text(words));
        }
        if (names.stream().anyMatch(NO_INPUT.asMatchPredicate())) {
            return noInput(false);
        }
        if (names.stream().anyMatch(WELCOME.asMatchPredicate())) {
            return greeting(words);
        }
        if (FALLBACK.matcher(names.getLast()).matches()) {
            return of(new Input.Text(words));
        }
        return new GoogleInput(
                Intent.of(names.getLast(), slots), new ChannelRecognition(names, words, !intent.isBlank()), false);
    }

    public static boolean isFallback(String intent) {
        return FALLBACK.matcher(intent).matches();
    }

    public static void validateRenames(@Nullable Map<String, String> renames) {
        if (renames != null) {
            renames.forEach(
                    (theirs, ours) -> RequestIdentifierValidator.requirePrintable("intents." + theirs, ours, 200));
        }
    }

    /** Whether the input is an event that is not part of the conversation, such as a change in playback. */
    public boolean isOutsideConversation() {
        return input instanceof Input.Event && !AlexaRequestType.of(input).isUserListening();
    }

    public boolean listensAfter(TurnResult result) {
        return !endsConversation
                && (result.error() != null
                        || (isOutsideConversation()
                                ? result.reply().next() == Reply.Next.LISTEN
                                : result.expectsAnswer()));
    }

    /** The thread is Google's id for the conversation. */
    public ChannelTurn toChannelTurn(Turn turn, String thread, Duration deadline, @Nullable String requestId) {
        return new ChannelTurn(
                turn,
                isOutsideConversation() ? new TurnSession.None() : new TurnSession.Stored(thread, recognition, true),
                deadline,
                requestId == null ? null : thread + " " + requestId);
    }
}
