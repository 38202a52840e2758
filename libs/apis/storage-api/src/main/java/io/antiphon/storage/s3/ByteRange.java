package io.antiphon.storage.s3;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of an object that a Range header asks for. */
public record ByteRange(long offset, long length, long size, boolean partial) {

    private static final Pattern HEADER = Pattern.compile("bytes=(\\d{0,18})-(\\d{0,18})");

    /**
     * Parses the header. Returns empty if the range is outside the object. As HTTP allows, a header that is not a
     * single valid range is ignored.
     */
    public static Optional<ByteRange> of(@Nullable String header, long size) {
        var whole = new ByteRange(0, size, size, false);
        Matcher range = HEADER.matcher(requireNonNullElse(header, ""));
        if (!range.matches() || (range.group(1) + range.group(2)).isEmpty()) {
            return Optional.of(whole);
        }
        long first;
        long last = Long.MAX_VALUE;
        if (range.group(1).isEmpty()) {
            first = Math.max(0, size - Long.parseLong(range.group(2)));
        } else {
            first = Long.parseLong(range.group(1));
            last = range.group(2).isEmpty() ? last : Long.parseLong(range.group(2));
        }
        if (last < first) {
            return Optional.of(whole);
        }
        return first >= size
                ? Optional.empty()
                : Optional.of(new ByteRange(first, Math.min(last, size - 1) - first + 1, size, true));
    }

    public String contentRange() {
        return "bytes " + offset + "-" + (offset + length - 1) + "/" + size;
    }
}
