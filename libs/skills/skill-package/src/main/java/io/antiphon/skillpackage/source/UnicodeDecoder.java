package io.antiphon.skillpackage.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.skillpackage.findings.FindingCollector;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Decodes a file as UTF-8, UTF-16 or UTF-32, depending on its first bytes. A legacy code page cannot be detected
 * reliably, so a file that uses one is rejected.
 */
public final class UnicodeDecoder {

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1A;

    private UnicodeDecoder() {}

    /** Thrown for a file that is not valid Unicode. It gives the line of the first invalid byte. */
    public static final class NotUnicodeException extends Exception {
        private final int line;

        NotUnicodeException(Charset charset, int line) {
            super("This line is not valid %s; the file may be in a legacy code page.".formatted(charset.name()));
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    public static String decode(byte[] bytes) throws NotUnicodeException {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            throw new NotUnicodeException(charset, (int) (text + ".").lines().count());
        }
        return withoutMarks(text);
    }

    /** Returns a reader for text that arrives line by line. An invalid byte becomes a replacement character. */
    public static BufferedReader reader(InputStream stream) throws IOException {
        var in = new BufferedInputStream(stream);
        byte[] start = new byte[4];
        in.mark(start.length);
        int length = Math.max(0, in.read(start));
        in.reset();
        var reader = new BufferedReader(new InputStreamReader(in, charsetOf(Arrays.copyOf(start, length))));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** Decodes a file. If the file is not valid Unicode, reports an error and returns an empty result. */
    public static Optional<String> decode(String file, byte[] bytes, FindingCollector findings) {
        try {
            return Optional.of(decode(bytes));
        } catch (NotUnicodeException e) {
            findings.error(file, e.line(), String.valueOf(e.getMessage()), "Save the file as UTF-8.");
            return Optional.empty();
        }
    }

    /**
     * Detects the encoding from the byte-order mark. If there is none, the zero bytes of the first character show the
     * encoding, because JSON always starts with an ASCII character.
     */
    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("0000(feff|00..)")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(fffe|..00)0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(feff|00..).*")) {
            return UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? UTF_16LE : UTF_8;
    }

    private static String withoutMarks(CharBuffer text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (start < end && (text.charAt(end - 1) == DOS_END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.subSequence(start, end).toString();
    }
}
