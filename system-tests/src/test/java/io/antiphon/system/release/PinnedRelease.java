package io.antiphon.system.release;

import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.http.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The folder of files that were recorded from one release. */
record PinnedRelease(String version) {
    static final String DATABASE = "database.sql";
    static final String MESSAGES = "messages.jsonl";
    static final String CLIENT_VALUES = "client-values.json";
    static final String DATA_FOLDER = "data-folder";
    static final String NAMES = "names";

    private static final Path ROOT = RepositoryFiles.file("system-tests/src/test/releases");

    static List<PinnedRelease> all() throws IOException {
        try (Stream<Path> entries = Files.list(ROOT)) {
            return entries.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new PinnedRelease(folder.getFileName().toString()))
                    .toList();
        }
    }

    Path file(String name) {
        return ROOT.resolve(version).resolve(name);
    }

    String text(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the lines of one of the lists in the folder {@code names}. */
    List<String> names(String list) {
        return text(NAMES + "/" + list + ".txt").lines().toList();
    }

    /** Returns a key, token or link that the release gave to a client during the recording. */
    String clientValue(String name) {
        return clientJson(name).asString();
    }

    JsonNode clientJson(String name) {
        return Json.json(text(CLIENT_VALUES)).required(name);
    }

    /** Returns the Kafka records, each with its {@code topic}, {@code key}, {@code envelope} and {@code value}. */
    List<JsonNode> messages() {
        return text(MESSAGES).lines().map(Json::json).toList();
    }

    @Override
    public String toString() {
        return version;
    }
}
