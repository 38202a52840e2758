package io.antiphon.understanding;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;

/**
 * The meaning that was found for an utterance.
 *
 * @param input an intent, a launch for "open" with the skill's name, or the end of the session for words such as "exit"
 * @param confidence from 0 to 1. An intent other than the fallback has 1 only for an exact match
 */
public record UnderstandingResult(Input input, double confidence) {

    static UnderstandingResult fallback(double confidence) {
        return new UnderstandingResult(Intent.of(Intent.FALLBACK), confidence);
    }

    public boolean isFallback() {
        return is(Intent.FALLBACK);
    }

    public boolean is(String intent) {
        return input instanceof Intent found && found.is(intent);
    }
}
