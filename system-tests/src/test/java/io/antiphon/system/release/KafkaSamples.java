package io.antiphon.system.release;

import io.antiphon.testing.http.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.utils.Utils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the log files of a stopped Kafka, and selects a few records of each message type as samples. */
final class KafkaSamples {
    /** Fields whose content belongs to a skill or a client. A new field inside them does not justify another sample. */
    private static final Set<String> OPAQUE =
            Set.of("attributes", "body", "data", "document", "slots", "payload", "steps", "before", "after", "dialog");

    private KafkaSamples() {}

    /** Returns each record that has a field that no smaller record of its type has. A request includes its replies. */
    static List<ObjectNode> select(Path kafkaFolder) throws IOException {
        List<ObjectNode> records = readAll(kafkaFolder);
        Map<String, ObjectNode> requestsByCall = new HashMap<>();
        List<ObjectNode> messages =
                records.stream().filter(record -> !isReply(record)).toList();
        messages.forEach(
                record -> requestsByCall.put(record.at("/envelope/call").asString(""), record));
        for (ObjectNode reply : records.stream().filter(KafkaSamples::isReply).toList()) {
            requestsByCall
                    .get(reply.at("/envelope/call").asString())
                    .withArrayProperty("replies")
                    .add(reply);
        }
        Set<String> seen = new HashSet<>();
        return messages.stream()
                .sorted(Comparator.comparing(KafkaSamples::typeOf)
                        .thenComparingInt(record -> record.toString().length()))
                .filter(record -> seen.addAll(fieldsOf(typeOf(record), record)))
                .toList();
    }

    private static boolean isReply(JsonNode record) {
        return record.get("topic").asString().endsWith(".replies");
    }

    private static String typeOf(JsonNode record) {
        return record.get("topic").asString() + " "
                + record.at("/envelope/type").asString("");
    }

    private static Set<String> fieldsOf(String path, JsonNode json) {
        Set<String> fields = new HashSet<>(Set.of(path));
        if (json.isArray()) {
            json.forEach(element -> fields.addAll(fieldsOf(path + "[]", element)));
        }
        String owner = path + "<" + json.path("kind").asString("") + ">.";
        json.forEachEntry((name, value) ->
                fields.addAll(OPAQUE.contains(name) ? Set.of(owner + name) : fieldsOf(owner + name, value)));
        return fields;
    }

    private static List<ObjectNode> readAll(Path kafkaFolder) throws IOException {
        List<ObjectNode> records = new ArrayList<>();
        try (Stream<Path> files = Files.find(
                kafkaFolder,
                2,
                (file, attributes) -> file.toString().endsWith(".log")
                        && file.getParent().getFileName().toString().startsWith("antiphon."))) {
            for (Path file : files.sorted().toList()) {
                String topic = file.getParent().getFileName().toString().replaceFirst("-\\d+$", "");
                for (var record : MemoryRecords.readableRecords(ByteBuffer.wrap(Files.readAllBytes(file)))
                        .records()) {
                    ObjectNode json = Json.object("{}");
                    json.put("topic", topic).put("key", record.hasKey() ? Utils.utf8(record.key()) : null);
                    for (Header header : record.headers()) {
                        json.set(header.key(), Json.MAPPER.readTree(header.value()));
                    }
                    if (record.valueSize() > 0) {
                        json.set("value", Json.json(Utils.utf8(record.value())));
                    }
                    records.add(json);
                }
            }
        }
        return records;
    }
}
