package io.antiphon.cli.output;

/** Quotes the arguments of shell commands that are printed for the user to copy. */
public final class ShellQuoting {
    private ShellQuoting() {}

    public static String quote(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
