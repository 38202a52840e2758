package io.antiphon.dialog.inspection;

import io.antiphon.messages.dialog.AddApiCallToInspection;
import io.antiphon.messages.dialog.TurnInspection.Kind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Wraps each step of a turn, so that the step can be recorded when the turn is being inspected. */
public interface TurnRecorder {
    /** The recorder of an ordinary turn. It runs each step and records nothing. */
    TurnRecorder NONE = new TurnRecorder() {
        @Override
        public <T, E extends Exception> T record(
                Kind kind,
                String title,
                @Nullable Object request,
                Action<T, E> work,
                Function<T, @Nullable Object> toResponse)
                throws E {
            return work.run();
        }

        @Override
        public void recordRemoteCall(AddApiCallToInspection call) {}
    };

    @FunctionalInterface
    interface Action<T, E extends Exception> {
        T run() throws E;
    }

    /**
     * Runs one step and returns its result.
     *
     * @param toResponse converts the step's result to the response that is recorded
     */
    <T, E extends Exception> T record(
            Kind kind,
            String title,
            @Nullable Object request,
            Action<T, E> work,
            Function<T, @Nullable Object> toResponse)
            throws E;

    /** Records a call that a remote skill has made to one of the platform's APIs. The gateway reports such calls. */
    void recordRemoteCall(AddApiCallToInspection call);

    /** Runs and records a call that a Java or YAML skill makes to another service. */
    default <T> T recordServiceCall(
            String method, String path, @Nullable Object body, Action<T, RuntimeException> call) {
        return record(Kind.SERVICE, method + " " + path, body, call, answer -> answer);
    }
}
