package io.antiphon.system.production;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads spans from OTLP export requests, using the protobuf field numbers. */
final class OtlpSpanReader {
    private OtlpSpanReader() {}

    /**
     * Returns the spans of each trace, each as its service and its name. Each character of an export stands for one
     * byte.
     */
    static Map<ByteString, Set<String>> byTrace(Collection<String> exports) {
        var traces = new HashMap<ByteString, Set<String>>();
        exports.stream()
                .map(export -> ByteString.copyFrom(export, StandardCharsets.ISO_8859_1))
                .flatMap(export -> at(export, 1))
                .forEach(resource -> {
                    String service =
                            at(resource, 1, 1, 2, 1).findFirst().orElseThrow().toStringUtf8();
                    at(resource, 2, 2)
                            .forEach(span -> traces.computeIfAbsent(
                                            at(span, 1).findFirst().orElseThrow(), id -> new HashSet<>())
                                    .add(service + " "
                                            + at(span, 5)
                                                    .findFirst()
                                                    .orElseThrow()
                                                    .toStringUtf8()));
                });
        return traces;
    }

    private static Stream<ByteString> at(ByteString message, int... path) {
        try {
            Stream<ByteString> found =
                    UnknownFieldSet.parseFrom(message).getField(path[0]).getLengthDelimitedList().stream();
            return path.length == 1
                    ? found
                    : found.flatMap(inner -> at(inner, Arrays.copyOfRange(path, 1, path.length)));
        } catch (InvalidProtocolBufferException e) {
            throw new UncheckedIOException(e);
        }
    }
}
