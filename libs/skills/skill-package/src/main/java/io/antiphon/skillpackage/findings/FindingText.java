package io.antiphon.skillpackage.findings;

import java.util.regex.Pattern;

/** Formats an author's text for use in a finding: quoted, shortened and on one line. */
public final class FindingText {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final int MAX_TEXT = 80;
    private static final int MAX_PATH = 200;
    private static final long MEGABYTE = 1 << 20;

    private FindingText() {}

    public static String quote(String text) {
        return '"' + shorten(text, MAX_TEXT) + '"';
    }

    public static String quotePath(String path) {
        return '"' + shorten(path, MAX_PATH) + '"';
    }

    public static String shorten(String text, int max) {
        if (text.length() <= max) {
            return printable(text);
        }
        int end = Character.isHighSurrogate(text.charAt(max - 1)) ? max - 1 : max;
        return printable(text.substring(0, end)) + "...";
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    public static String formatSize(long bytes) {
        return bytes % MEGABYTE == 0 ? bytes / MEGABYTE + " MB" : bytes + " bytes";
    }
}
