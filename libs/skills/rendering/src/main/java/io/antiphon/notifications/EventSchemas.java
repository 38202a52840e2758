package io.antiphon.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.JsonFile;
import io.antiphon.skillpackage.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the schema of an event: one of Amazon's eight, or the skill's own. */
public final class EventSchemas {

    private static final String AMAZON = "AMAZON.";
    private static final Map<String, Optional<EventSchema>> BUNDLED = new ConcurrentHashMap<>();

    private EventSchemas() {}

    /**
     * Reads a package's files, and reports what is wrong with them.
     *
     * @param files by the name of their event
     * @param declared the events in the manifest
     */
    public static Map<String, EventSchema> ofSkill(Map<String, Node> files, Set<String> declared) {
        var schemas = new TreeMap<String, EventSchema>();
        files.forEach((name, file) -> {
            if (name.startsWith(AMAZON)) {
                file.error("Names that start with AMAZON. are for Amazon's schemas.", "Rename the file.");
            } else if (!declared.contains(name)) {
                file.warn(
                        "The manifest does not declare the event \"%s\", so it cannot be sent.".formatted(name),
                        file.didYouMean(name, declared) + "Add it to events.publications in skill.json.");
            } else {
                EventSchema.read(file).ifPresent(schema -> schemas.put(name, schema));
            }
        });
        return schemas;
    }

    /**
     * Empty for a name of Amazon's that is none of the eight. An event of the skill's that has no schema takes any payload.
     *
     * @param own what {@link EventSchema#toJson} gave for it, if anything
     */
    public static Optional<EventSchema> find(String name, @Nullable String own) {
        if (own != null) {
            return JsonFile.parse(name + ".json", own, new Findings()).flatMap(EventSchema::read);
        }
        if (!name.startsWith(AMAZON)) {
            return Optional.of(plain());
        }
        return name.matches("[\\w.]{1,100}") && EventSchemas.class.getResource(name + ".yaml") != null
                ? bundled(name)
                : Optional.empty();
    }

    /** Says only that there is news from the skill. */
    public static EventSchema plain() {
        return bundled("plain").orElseThrow();
    }

    private static Optional<EventSchema> bundled(String name) {
        return BUNDLED.computeIfAbsent(name, unused -> {
            var findings = new Findings();
            try (InputStream in = requireNonNull(EventSchemas.class.getResourceAsStream(name + ".yaml"))) {
                Optional<EventSchema> schema = JsonFile.parse(
                                name + ".yaml", new String(in.readAllBytes(), UTF_8), findings)
                        .flatMap(EventSchema::read);
                if (!findings.sorted().isEmpty()) {
                    throw new IllegalStateException(findings.sorted().toString());
                }
                return schema;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
