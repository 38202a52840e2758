package io.antiphon.cli.chat;

import io.antiphon.cli.output.CommandOutput;
import io.antiphon.skillpackage.source.UnicodeDecoder;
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
sealed interface ChatScreen extends AutoCloseable {

    static ChatScreen open(CommandOutput output) throws IOException {
        if (!output.isJson()) {
            try {
                Terminal terminal = TerminalBuilder.builder()
                        .system(true)
                        .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                        .dumb(false)
                        .build();
                return new Interactive(LineReaderBuilder.builder()
                        .terminal(terminal)
                        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                        .build());
            } catch (IllegalStateException noTerminal) {
                // The input or the output is a pipe.
            }
        }
        return new Piped(output, UnicodeDecoder.reader(System.in));
    }

    /** Null at the end. */
    @Nullable
    String readLine() throws IOException;

    void show(Object value, String words);

    @Override
    default void close() throws IOException {}

    /** With history, and with alerts above the line that is being typed. */
    record Interactive(LineReader lines) implements ChatScreen {
        @Override
        public @Nullable String readLine() {
            try {
                return lines.readLine("> ");
            } catch (EndOfFileException | UserInterruptException leaving) {
                return null;
            }
        }

        @Override
        public void show(Object value, String words) {
            lines.printAbove(CommandOutput.stripControlCharacters(words));
        }

        @Override
        public void close() throws IOException {
            lines.getTerminal().close();
        }
    }

    record Piped(CommandOutput output, BufferedReader in) implements ChatScreen {
        @Override
        public @Nullable String readLine() throws IOException {
            return in.readLine();
        }

        @Override
        public void show(Object value, String words) {
            output.printResult(value, words);
        }
    }
}
