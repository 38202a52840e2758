package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.skillpackage.amazonnames.AmazonNames;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.layout.LegacyModelFiles;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import io.antiphon.skillpackage.source.UnicodeDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Converts a model from before 2018 to Alexa's current format. The nodes keep their files and line numbers, so the
 * checks for current models report their findings in the files that the author wrote.
 */
public final class SpeechAssetsConverter {
    private static final Pattern HEADING = Pattern.compile("#.*|//.*|\\w+:|[A-Z]+_[A-Z_]+");

    private final SkillFiles files;
    private final LegacyModelFiles assets;
    private final FindingCollector findings;
    private final Map<String, List<SourceNode>> samplesByIntent = new LinkedHashMap<>();
    private final Map<String, String> typeNames = new LinkedHashMap<>();
    private final List<SourceNode> types = new ArrayList<>();

    private SpeechAssetsConverter(SkillFiles files, LegacyModelFiles assets, FindingCollector findings) {
        this.files = files;
        this.assets = assets;
        this.findings = findings;
    }

    public static Optional<SourceNode> toAlexa(SkillFiles files, LegacyModelFiles assets, FindingCollector findings) {
        return SourceFile.read(files, assets.schema(), findings)
                .map(new SpeechAssetsConverter(files, assets, findings)::languageModel);
    }

    private SourceNode languageModel(SourceNode schema) {
        assets.utterances().forEach(path -> contentLines(path).forEach(this::addSample));
        if (assets.utterances().isEmpty()) {
            schema.warn(
                    "This intent schema has no file of sample utterances.",
                    "Put the samples in SampleUtterances.txt next to this file, with an intent's name and one sample on each line.");
        }
        List<SourceNode> intents = schema.get("intents").objects().stream()
                .map(this::convertIntent)
                .toList();
        samplesByIntent.forEach((intent, samples) -> samples.getFirst()
                .warn(
                        "The intent schema has no intent %s, so its samples are ignored.".formatted(quote(intent)),
                        "Start each line with the name of an intent."));
        return object(schema, Map.of("intents", list(schema, intents), "types", list(schema, types)));
    }

    private void addSample(SourceNode line) {
        String[] parts = text(line).split(" ", 2);
        if (parts.length == 2) {
            samplesByIntent
                    .computeIfAbsent(parts[0], intent -> new ArrayList<>())
                    .add(JovoModelConverter.textNode(line, parts[1]));
        }
    }

    private SourceNode convertIntent(SourceNode intent) {
        SourceNode name = intent.get("intent").or(intent.get("name"));
        var samples = new ArrayList<>(intent.get("samples").items());
        name.text().map(samplesByIntent::remove).ifPresent(samples::addAll);
        List<SourceNode> slots = intent.get("slots").objects().stream()
                .map(slot -> object(slot, Map.of("name", slot.get("name"), "type", convertType(slot.get("type")))))
                .toList();
        return object(intent, Map.of("name", name, "samples", list(intent, samples), "slots", list(intent, slots)));
    }

    private SourceNode convertType(SourceNode type) {
        return type.text()
                .filter(name -> !AmazonNames.looksBuiltIn(name))
                .map(name -> JovoModelConverter.textNode(
                        type, typeNames.computeIfAbsent(name, unused -> defineType(name, type))))
                .orElse(type);
    }

    /**
     * Defines a slot type, and returns the type name that its slots should use. The earliest schemas wrote Amazon's
     * types without the {@code AMAZON.} prefix.
     */
    private String defineType(String name, SourceNode where) {
        List<SourceNode> values =
                assets.valuesFileOf(name).map(this::contentLines).orElseGet(() -> valuesUnderHeading(name));
        if (!values.isEmpty()) {
            types.add(object(where, Map.of("name", where, "values", list(where, values))));
            return name;
        }
        if (AmazonNames.SLOT_TYPES.contains("AMAZON." + name)) {
            return "AMAZON." + name;
        }
        where.warn(
                "No file lists the values of the slot type %s, so the type accepts any words.".formatted(quote(name)),
                "List the values in speechAssets/customSlotTypes/%s, one on each line.".formatted(name));
        return "AMAZON.LITERAL";
    }

    /**
     * Returns a type's values from a file that lists several types: the lines between the type's name and the next
     * heading.
     */
    private List<SourceNode> valuesUnderHeading(String type) {
        return assets.others().stream()
                .map(path -> nonBlankLines(path, new FindingCollector()).stream()
                        .dropWhile(line ->
                                !text(line).replaceAll("^[#/ ]+|[: ]+$", "").equals(type))
                        .skip(1)
                        .takeWhile(line -> !HEADING.matcher(text(line)).matches())
                        .toList())
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the lines that are neither blank nor comments. */
    private List<SourceNode> contentLines(String path) {
        return nonBlankLines(path, findings).stream()
                .filter(line -> !text(line).matches("#.*|//.*"))
                .toList();
    }

    private List<SourceNode> nonBlankLines(String path, FindingCollector ofDecoding) {
        var file = new SourceFile(path, findings);
        List<String> lines = files.content(path)
                .flatMap(bytes -> UnicodeDecoder.decode(path, bytes, ofDecoding))
                .map(text -> text.lines().toList())
                .orElse(List.of());
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new SourceNode(file, i + 1, "", true, new SourceValue.Text(lines.get(i))))
                .filter(line -> line.text().isPresent())
                .toList();
    }

    private static String text(SourceNode line) {
        return line.text().orElse("");
    }

    private static SourceNode object(SourceNode place, Map<String, SourceNode> fields) {
        return place.withValue(new SourceValue.ObjectValue(fields));
    }

    private static SourceNode list(SourceNode place, List<SourceNode> items) {
        return place.withValue(new SourceValue.ListValue(items));
    }
}
