package io.antiphon.cli.chat;

import io.antiphon.cli.output.Output;
import io.antiphon.skillpackage.TextDecoding;
import java.io.BufferedReader;
import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Where a chat is typed and shown. Any thread may show something. */
sealed interface Screen extends AutoCloseable {

    static Screen open(Output output) throws IOException {
        if (!output.isJson()) {
            try {
                Terminal terminal = TerminalBuilder.builder()
                        .system(true)
                        .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                        .dumb(false)
                        .build();
                return new Editing(LineReaderBuilder.builder()
                        .terminal(terminal)
                        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                        .build());
            } catch (IllegalStateException noTerminal) {
                // The input or the output is a pipe.
            }
        }
        return new Piped(output, TextDecoding.reader(System.in));
    }

    /** Null at the end. */
    @Nullable
    String read() throws IOException;

    void show(Object value, String words);

    @Override
    default void close() throws IOException {}

    /** With history, and with alerts above the line that is being typed. */
    record Editing(LineReader lines) implements Screen {
        @Override
        public @Nullable String read() {
            try {
                return lines.readLine("> ");
            } catch (EndOfFileException | UserInterruptException leaving) {
                return null;
            }
        }

        @Override
        public void show(Object value, String words) {
            lines.printAbove(Output.printable(words));
        }

        @Override
        public void close() throws IOException {
            lines.getTerminal().close();
        }
    }

    record Piped(Output output, BufferedReader in) implements Screen {
        @Override
        public @Nullable String read() throws IOException {
            return in.readLine();
        }

        @Override
        public void show(Object value, String words) {
            output.answer(value, words);
        }
    }
}
