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

/** Decodes a file as the Unicode form that its first bytes show. A legacy code page cannot be told, so it is refused. */
public final class UnicodeDecoder {

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1A;

    private UnicodeDecoder() {}

    /** Says where a file stops being Unicode. */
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

    /** For text that arrives line by line. A byte that is not valid becomes a replacement character. */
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

    /** Empty, with an error, if it is not Unicode. */
    public static Optional<String> decode(String file, byte[] bytes, FindingCollector findings) {
        try {
            return Optional.of(decode(bytes));
        } catch (NotUnicodeException e) {
            findings.error(file, e.line(), String.valueOf(e.getMessage()), "Save the file as UTF-8.");
            return Optional.empty();
        }
    }

    /** Without a byte-order mark, the zero bytes of the first character tell: JSON starts with an ASCII one. */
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
