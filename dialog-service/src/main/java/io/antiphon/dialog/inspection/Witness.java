package io.antiphon.dialog.inspection;

import io.antiphon.messages.dialog.Inspection.Kind;
import io.antiphon.messages.dialog.NoteServiceCall;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Is shown each piece of a turn's work. */
public interface Witness {
    /** That of an ordinary turn. */
    Witness NONE = new Witness() {
        @Override
        public <T, E extends Exception> T watch(
                Kind kind,
                String title,
                @Nullable Object request,
                Piece<T, E> work,
                Function<T, @Nullable Object> shown)
                throws E {
            return work.run();
        }

        @Override
        public void hearOf(NoteServiceCall call) {}
    };

    @FunctionalInterface
    interface Piece<T, E extends Exception> {
        T run() throws E;
    }

    /**
     * Does the work.
     *
     * @param shown what to note of its result
     */
    <T, E extends Exception> T watch(
            Kind kind, String title, @Nullable Object request, Piece<T, E> work, Function<T, @Nullable Object> shown)
            throws E;

    void hearOf(NoteServiceCall call);

    default <T> T serviceCall(String method, String path, @Nullable Object body, Piece<T, RuntimeException> call) {
        return watch(Kind.SERVICE, method + " " + path, body, call, answer -> answer);
    }
}
