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

/** The input and output of a chat. Any thread may call {@link #show}. */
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
                // The input or the output is a pipe, so line editing is not available.
            }
        }
        return new Piped(output, UnicodeDecoder.reader(System.in));
    }

    /** Returns the next line, or null at the end of the input. */
    @Nullable
    String readLine() throws IOException;

    void show(Object value, String words);

    @Override
    default void close() throws IOException {}

    /** A terminal with line editing and history. Alerts appear above the line that the user is typing. */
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
