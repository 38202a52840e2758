package io.antiphon.proactiveevents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.antiphon.locales.LanguageFolder;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Loads the schema of a proactive event: one of Amazon's eight, which are bundled, or a skill's own. */
public final class ProactiveEventSchemaLoader {

    private static final String AMAZON = "AMAZON.";
    private static final String TRANSLATIONS = "notifications.yaml";
    private static final Map<String, Optional<ProactiveEventSchema>> BUNDLED = new ConcurrentHashMap<>();

    private ProactiveEventSchemaLoader() {}

    /**
     * Reads the event files of a skill package, and reports their errors as findings.
     *
     * @param files by the name of their event
     * @param declared the events that the manifest declares
     */
    public static Map<String, ProactiveEventSchema> readSkillSchemas(
            Map<String, SourceNode> files, Set<String> declared) {
        var schemas = new TreeMap<String, ProactiveEventSchema>();
        files.forEach((name, file) -> {
            if (name.startsWith(AMAZON)) {
                file.error("Names that start with AMAZON. are for Amazon's schemas.", "Rename the file.");
            } else if (!declared.contains(name)) {
                file.warn(
                        "The manifest does not declare the event \"%s\", so it cannot be sent.".formatted(name),
                        file.didYouMean(name, declared) + "Add it to events.publications in skill.json.");
            } else {
                ProactiveEventSchema.read(file).ifPresent(schema -> schemas.put(name, schema));
            }
        });
        return schemas;
    }

    /**
     * Returns empty for an unknown name that starts with {@code AMAZON.}. A skill's own event without a schema accepts
     * any payload.
     *
     * @param own the skill's own schema, from {@link ProactiveEventSchema#toJson}, if it has one
     */
    public static Optional<ProactiveEventSchema> find(String name, @Nullable String own) {
        if (own != null) {
            return SourceFile.parse(name + ".json", own, new FindingCollector()).flatMap(ProactiveEventSchema::read);
        }
        if (!name.startsWith(AMAZON)) {
            return Optional.of(genericSchema());
        }
        return name.matches("[\\w.]{1,100}") && ProactiveEventSchemaLoader.class.getResource(name + ".yaml") != null
                ? bundled(name)
                : Optional.empty();
    }

    /** Returns the schema whose sentence says only that there is news from the skill. */
    public static ProactiveEventSchema genericSchema() {
        return bundled("generic").orElseThrow();
    }

    private static Optional<ProactiveEventSchema> bundled(String name) {
        return BUNDLED.computeIfAbsent(name, unused -> {
            var findings = new FindingCollector();
            try (InputStream in =
                    requireNonNull(ProactiveEventSchemaLoader.class.getResourceAsStream(name + ".yaml"))) {
                ObjectNode file = parseYaml(name + ".yaml", new String(in.readAllBytes(), UTF_8), findings);
                addTranslations(name, file, findings);
                Optional<ProactiveEventSchema> schema = SourceFile.parse(name + ".json", file.toString(), findings)
                        .flatMap(ProactiveEventSchema::read);
                if (!findings.sorted().isEmpty()) {
                    throw new IllegalStateException(findings.sorted().toString());
                }
                return schema;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Copies the event's sentence and words from every language folder, so that the file looks like a skill's own. */
    private static void addTranslations(String name, ObjectNode file, FindingCollector findings) {
        for (LanguageFolder folder : LanguageFolder.all()) {
            folder.text(TRANSLATIONS)
                    .map(text -> parseYaml(folder.name() + "/" + TRANSLATIONS, text, findings)
                            .path(name))
                    .ifPresent(event -> event.forEachEntry(
                            (field, value) -> file.withObjectProperty(field).set(folder.name(), value)));
        }
    }

    private static ObjectNode parseYaml(String path, String text, FindingCollector findings) {
        return (ObjectNode) SourceFile.parse(path, text, findings)
                .orElseThrow(() -> new IllegalStateException(findings.sorted().toString()))
                .toJson();
    }
}
