package io.antiphon.askverifier;

import io.antiphon.askverifier.SignatureRefusedException.Reason;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parsed fields of the signature header. The time stays a string, because the signature covers its exact text. */
record SignatureHeader(String time, List<byte[]> signatures) {

    private static final Pattern TIME = Pattern.compile("t=([0-9]{1,15})");
    private static final Pattern SIGNATURE = Pattern.compile("v1=([0-9a-fA-F]{64})");

    /**
     * Parses the header. Unknown fields are ignored, so that the platform can later add another version of the
     * signature.
     */
    static SignatureHeader parse(@Nullable String header) {
        if (header == null || header.isBlank()) {
            throw new SignatureRefusedException(
                    Reason.MISSING,
                    "The Antiphon-Signature header is missing. Only the platform can call this endpoint.");
        }
        List<String> times = values(header, TIME).toList();
        List<byte[]> signatures =
                values(header, SIGNATURE).map(HexFormat.of()::parseHex).toList();
        if (times.size() != 1 || signatures.isEmpty()) {
            throw new SignatureRefusedException(
                    Reason.MALFORMED,
                    "The Antiphon-Signature header is malformed. Expected t=<unix seconds>,v1=<64 hex digits>.");
        }
        return new SignatureHeader(times.getFirst(), signatures);
    }

    private static Stream<String> values(String header, Pattern field) {
        return Stream.of(header.split(","))
                .map(String::strip)
                .map(field::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1));
    }
}
