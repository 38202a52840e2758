package io.antiphon.dialog.inspection;

import io.antiphon.messages.dialog.RecordServiceCall;
import io.antiphon.messages.dialog.TurnInspection.Kind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Is shown each piece of a turn's work. */
public interface TurnRecorder {
    /** That of an ordinary turn. */
    TurnRecorder NONE = new TurnRecorder() {
        @Override
        public <T, E extends Exception> T record(
                Kind kind,
                String title,
                @Nullable Object request,
                Action<T, E> work,
                Function<T, @Nullable Object> shown)
                throws E {
            return work.run();
        }

        @Override
        public void recordRemoteCall(RecordServiceCall call) {}
    };

    @FunctionalInterface
    interface Action<T, E extends Exception> {
        T run() throws E;
    }

    /**
     * Does the work.
     *
     * @param shown what to note of its result
     */
    <T, E extends Exception> T record(
            Kind kind, String title, @Nullable Object request, Action<T, E> work, Function<T, @Nullable Object> shown)
            throws E;

    void recordRemoteCall(RecordServiceCall call);

    default <T> T recordServiceCall(
            String method, String path, @Nullable Object body, Action<T, RuntimeException> call) {
        return record(Kind.SERVICE, method + " " + path, body, call, answer -> answer);
    }
}
