package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.Wording.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses one JSON or YAML file into {@link Node}s, and is where they send their findings. */
public record JsonFile(String path, Findings findings) {

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(100)
                    .maxStringLength(100_000)
                    .maxTokenCount(5_000_000)
                    .build())
            .build();

    /** What Jackson says about its own settings means nothing to a skill's author. */
    private static final Pattern PARSER_TALK = Pattern.compile(", from `[^`]*`|: enable `.*|\\s*\\([^(]*\\[Source.*");

    /** The file's one object. Empty, with an error, if it holds anything else. */
    public static Optional<Node> read(SkillFiles files, String path, Findings findings) {
        return files.content(path)
                .flatMap(bytes -> TextDecoding.decode(path, bytes, findings))
                .flatMap(text -> parse(path, text, findings));
    }

    /** The same for text that is in no package. A name that ends in .yaml or .yml makes it YAML. */
    public static Optional<Node> parse(String path, String text, Findings findings) {
        var file = new JsonFile(path, findings);
        return (PackagePaths.extension(path).matches("ya?ml") ? new YamlFile(file).parse(text) : file.parse(text))
                .filter(Node::requireObject);
    }

    void put(Map<String, Node> fields, String name, Node value) {
        Node earlier = fields.put(name, value);
        if (earlier != null) {
            findings.warn(
                    path,
                    value.line(),
                    "%s is also given on line %s; only this later one counts.".formatted(quote(name), earlier.line()),
                    "Remove or rename one of them.");
        }
    }

    private Optional<Node> parse(String text) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
            try {
                return document(parser);
            } catch (StreamConstraintsException e) {
                findings.error(
                        path,
                        parser.currentLocation().getLineNr(),
                        "The JSON is too deep or too large: " + cause(e),
                        "Flatten or shorten what is here.");
            } catch (JacksonException e) {
                findings.error(
                        path,
                        parser.currentLocation().getLineNr(),
                        "This is not valid JSON: " + cause(e),
                        "Check the commas, brackets and straight double quotes on this line and the one before.");
            }
            return Optional.empty();
        }
    }

    private Optional<Node> document(JsonParser parser) {
        if (parser.nextToken() == null) {
            findings.error(path, 1, "The file is empty.", "Fill it in or remove it.");
            return Optional.empty();
        }
        Node root = node(parser, "", false, line(parser));
        if (hasMore(parser)) {
            findings.error(
                    path,
                    parser.currentLocation().getLineNr(),
                    "More follows the end of the JSON.",
                    "Remove it, or look above for a bracket that closes too early.");
            return Optional.empty();
        }
        return Optional.of(root);
    }

    private Node node(JsonParser parser, String field, boolean item, int line) {
        Json value = switch (parser.currentToken()) {
            case START_OBJECT -> fields(parser);
            case START_ARRAY -> items(parser, field);
            case VALUE_STRING -> new Json.Text(parser.getString());
            case VALUE_NULL -> new Json.Nothing();
            default -> new Json.Literal(parser.getString());
        };
        return new Node(this, line, field, item, value);
    }

    private Json fields(JsonParser parser) {
        var fields = new LinkedHashMap<String, Node>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = parser.currentName();
            int line = line(parser);
            parser.nextToken();
            put(fields, name, node(parser, name, false, line));
        }
        return new Json.Fields(fields);
    }

    private Json items(JsonParser parser, String field) {
        var items = new ArrayList<Node>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(parser, field, true, line(parser)));
        }
        return new Json.Items(items);
    }

    private static boolean hasMore(JsonParser parser) {
        try {
            return parser.nextToken() != null;
        } catch (JacksonException strayCommaOrBracket) {
            return true;
        }
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    private static String cause(JacksonException e) {
        return Wording.shorten(PARSER_TALK.matcher(e.getOriginalMessage()).replaceAll(""), 200) + ".";
    }
}
