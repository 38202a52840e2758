package io.antiphon.cli.validate;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code validate --run}.
 *
 * @param startFailure why the skill did not start, or null if it started
 * @param skipped the intents that only a device with a screen sends
 */
record TrialResult(
        @Nullable String startFailure, @Nullable String locale, List<RequestResult> requests, List<String> skipped) {

    enum Status {
        ANSWERED,
        /** The skill answered, but it logged an error, called a missing API, or answered only later in a conversation. */
        ANSWERED_WITH_ERROR,
        FAILED
    }

    /**
     * The result of the launch or of one intent.
     *
     * @param said the sample, or null if the request was sent without words
     * @param answer the text of the skill's last reply, if there was one
     * @param notes what the author should know, such as the cause of a failure
     * @param missingApis the calls that the skill made and that the platform does not serve
     */
    record RequestResult(
            String name,
            Status status,
            @Nullable String said,
            @Nullable String answer,
            boolean timedOut,
            List<String> notes,
            List<String> missingApis) {

        RequestResult failed() {
            return new RequestResult(name, Status.FAILED, said, answer, timedOut, notes, missingApis);
        }
    }

    static TrialResult notStarted(String why) {
        return new TrialResult(why, null, List.of(), List.of());
    }

    @JsonProperty
    boolean passed() {
        return startFailure == null && count(Status.FAILED) == 0;
    }

    long count(Status status) {
        return requests.stream().filter(request -> request.status() == status).count();
    }
}
