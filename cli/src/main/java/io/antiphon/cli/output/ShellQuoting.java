package io.antiphon.cli.output;

/** For commands that the user is to paste. */
public final class ShellQuoting {
    private ShellQuoting() {}

    public static String quote(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
