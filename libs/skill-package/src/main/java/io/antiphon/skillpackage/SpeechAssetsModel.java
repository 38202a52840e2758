package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.Wording.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rewrites a model from before 2018 in Alexa's present shape. Nodes keep their files and lines, so the one set of checks
 * reports against the files that the author wrote.
 */
final class SpeechAssetsModel {
    private final SkillFiles files;
    private final SpeechAssets assets;
    private final Findings findings;
    private final Map<String, List<Node>> samplesByIntent = new LinkedHashMap<>();
    private final Map<String, Node> types = new LinkedHashMap<>();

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
        assets.utterances().forEach(path -> lines(path).forEach(this::addSample));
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
        return object(
                schema, Map.of("intents", list(schema, intents), "types", list(schema, List.copyOf(types.values()))));
    }

    private void addSample(Node line) {
        String[] parts = line.text().orElse("").split(" ", 2);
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

    /** The earliest schemas wrote Amazon's types without their prefix, as in LITERAL and NUMBER. */
    private Node type(Node type) {
        String name = type.text().orElse("");
        if (name.isEmpty() || Vocabulary.looksBuiltIn(name) || types.containsKey(name)) {
            return type;
        }
        Optional<String> file = assets.valuesOf(name);
        if (file.isEmpty() && Vocabulary.SLOT_TYPES.contains("AMAZON." + name)) {
            return JovoModel.text(type, "AMAZON." + name);
        }
        if (file.isEmpty()) {
            type.warn(
                    "No file lists the values of the slot type %s, so it takes any words.".formatted(quote(name)),
                    "List them in speechAssets/customSlotTypes/%s, one on each line.".formatted(name));
            return JovoModel.text(type, "AMAZON.LITERAL");
        }
        types.put(name, object(type, Map.of("name", type, "values", list(type, lines(file.get())))));
        return type;
    }

    /** Those that are neither blank nor comments. */
    private List<Node> lines(String path) {
        var file = new JsonFile(path, findings);
        List<String> lines = files.content(path)
                .flatMap(bytes -> TextDecoding.decode(path, bytes, findings))
                .map(text -> text.lines().map(Node::tidy).toList())
                .orElse(List.of());
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).matches("|#.*|//.*"))
                .mapToObj(i -> new Node(file, i + 1, "", true, new Json.Text(lines.get(i))))
                .toList();
    }

    private static Node object(Node place, Map<String, Node> fields) {
        return place.holding(new Json.Fields(fields));
    }

    private static Node list(Node place, List<Node> items) {
        return place.holding(new Json.Items(items));
    }
}
