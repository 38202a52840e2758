package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.Wording.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rewrites a model from before 2018 in Alexa's present shape. Nodes keep their files and lines, so the one set of checks
 * reports against the files that the author wrote.
 */
final class SpeechAssetsModel {
    private static final Pattern HEADING = Pattern.compile("#.*|//.*|\\w+:|[A-Z]+_[A-Z_]+");

    private final SkillFiles files;
    private final SpeechAssets assets;
    private final Findings findings;
    private final Map<String, List<Node>> samplesByIntent = new LinkedHashMap<>();
    private final Map<String, String> typeNames = new LinkedHashMap<>();
    private final List<Node> types = new ArrayList<>();

    private SpeechAssetsModel(SkillFiles files, SpeechAssets assets, Findings findings) {
        this.files = files;
        this.assets = assets;
        this.findings = findings;
    }

    static Optional<Node> toAlexa(SkillFiles files, SpeechAssets assets, Findings findings) {
        return JsonFile.read(files, assets.schema(), findings)
                .map(new SpeechAssetsModel(files, assets, findings)::languageModel);
    }

    private Node languageModel(Node schema) {
        assets.utterances().forEach(path -> entries(path).forEach(this::addSample));
        if (assets.utterances().isEmpty()) {
            schema.warn(
                    "This intent schema has no file of sample utterances.",
                    "Put them in SampleUtterances.txt beside it, with an intent's name and one sample on each line.");
        }
        List<Node> intents =
                schema.get("intents").objects().stream().map(this::intent).toList();
        samplesByIntent.forEach((intent, samples) -> samples.getFirst()
                .warn(
                        "The intent schema has no intent %s, so its samples are ignored.".formatted(quote(intent)),
                        "Start each line with the name of an intent."));
        return object(schema, Map.of("intents", list(schema, intents), "types", list(schema, types)));
    }

    private void addSample(Node line) {
        String[] parts = text(line).split(" ", 2);
        if (parts.length == 2) {
            samplesByIntent
                    .computeIfAbsent(parts[0], intent -> new ArrayList<>())
                    .add(JovoModel.text(line, parts[1]));
        }
    }

    private Node intent(Node intent) {
        Node name = intent.get("intent").or(intent.get("name"));
        var samples = new ArrayList<>(intent.get("samples").items());
        name.text().map(samplesByIntent::remove).ifPresent(samples::addAll);
        List<Node> slots = intent.get("slots").objects().stream()
                .map(slot -> object(slot, Map.of("name", slot.get("name"), "type", type(slot.get("type")))))
                .toList();
        return object(intent, Map.of("name", name, "samples", list(intent, samples), "slots", list(intent, slots)));
    }

    private Node type(Node type) {
        return type.text()
                .filter(name -> !Vocabulary.looksBuiltIn(name))
                .map(name -> JovoModel.text(type, typeNames.computeIfAbsent(name, unused -> define(name, type))))
                .orElse(type);
    }

    /** Gives the name that slots of the type get. The earliest schemas wrote Amazon's types without their prefix. */
    private String define(String name, Node where) {
        List<Node> values = assets.valuesOf(name).map(this::entries).orElseGet(() -> section(name));
        if (!values.isEmpty()) {
            types.add(object(where, Map.of("name", where, "values", list(where, values))));
            return name;
        }
        if (Vocabulary.SLOT_TYPES.contains("AMAZON." + name)) {
            return "AMAZON." + name;
        }
        where.warn(
                "No file lists the values of the slot type %s, so it takes any words.".formatted(quote(name)),
                "List them in speechAssets/customSlotTypes/%s, one on each line.".formatted(name));
        return "AMAZON.LITERAL";
    }

    /** In a file with the values of several types, those under the type's name, up to the next heading. */
    private List<Node> section(String type) {
        return assets.others().stream()
                .map(path -> lines(path, new Findings()).stream()
                        .dropWhile(line ->
                                !text(line).replaceAll("^[#/ ]+|[: ]+$", "").equals(type))
                        .skip(1)
                        .takeWhile(line -> !HEADING.matcher(text(line)).matches())
                        .toList())
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The lines that are not comments. */
    private List<Node> entries(String path) {
        return lines(path, findings).stream()
                .filter(line -> !text(line).matches("#.*|//.*"))
                .toList();
    }

    /** The lines that are not blank. */
    private List<Node> lines(String path, Findings ofDecoding) {
        var file = new JsonFile(path, findings);
        List<String> lines = files.content(path)
                .flatMap(bytes -> TextDecoding.decode(path, bytes, ofDecoding))
                .map(text -> text.lines().toList())
                .orElse(List.of());
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Node(file, i + 1, "", true, new Json.Text(lines.get(i))))
                .filter(line -> line.text().isPresent())
                .toList();
    }

    private static String text(Node line) {
        return line.text().orElse("");
    }

    private static Node object(Node place, Map<String, Node> fields) {
        return place.holding(new Json.Fields(fields));
    }

    private static Node list(Node place, List<Node> items) {
        return place.holding(new Json.Items(items));
    }
}
