package io.antiphon.skillpackage.source;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.skillpackage.files.PackagePaths;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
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

/**
 * Parses one JSON or YAML file into {@link SourceNode}s. The nodes report their errors with this file's path, to this
 * file's finding collector.
 */
public record SourceFile(String path, FindingCollector findings) {

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(100)
                    .maxStringLength(100_000)
                    .maxTokenCount(5_000_000)
                    .build())
            .build();

    /**
     * Matches the parts of Jackson's error messages that describe parser settings, which mean nothing to a skill's
     * author.
     */
    private static final Pattern PARSER_DETAILS =
            Pattern.compile(", from `[^`]*`|: enable `.*|\\s*\\([^(]*\\[Source.*");

    /**
     * Returns the file's top-level object. The result is empty if the file is missing. It is also empty, and an error
     * is reported, if the file does not contain exactly one object.
     */
    public static Optional<SourceNode> read(SkillFiles files, String path, FindingCollector findings) {
        return files.content(path)
                .flatMap(bytes -> UnicodeDecoder.decode(path, bytes, findings))
                .flatMap(text -> parse(path, text, findings));
    }

    /**
     * Parses text that is not part of a package. The text is read as YAML if the path ends in {@code .yaml} or
     * {@code .yml}.
     */
    public static Optional<SourceNode> parse(String path, String text, FindingCollector findings) {
        var file = new SourceFile(path, findings);
        return (PackagePaths.extension(path).matches("ya?ml")
                        ? new YamlSourceParser(file).parse(text)
                        : file.parse(text))
                .filter(SourceNode::requireObject);
    }

    /** Adds a field to an object, with a warning if the object already has a field of that name. */
    void putField(Map<String, SourceNode> fields, String name, SourceNode value) {
        SourceNode earlier = fields.put(name, value);
        if (earlier != null) {
            findings.warn(
                    path,
                    value.line(),
                    "%s is also given on line %s. Only this later value is used."
                            .formatted(quote(name), earlier.line()),
                    "Remove or rename one of them.");
        }
    }

    private Optional<SourceNode> parse(String text) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
            try {
                return parseDocument(parser);
            } catch (StreamConstraintsException e) {
                findings.error(
                        path,
                        parser.currentLocation().getLineNr(),
                        "The JSON is too deep or too large: " + describeCause(e),
                        "Reduce the nesting, or shorten the value on this line.");
            } catch (JacksonException e) {
                findings.error(
                        path,
                        parser.currentLocation().getLineNr(),
                        "This is not valid JSON: " + describeCause(e),
                        "Check the commas, brackets and straight double quotes on this line and the one before.");
            }
            return Optional.empty();
        }
    }

    private Optional<SourceNode> parseDocument(JsonParser parser) {
        if (parser.nextToken() == null) {
            findings.error(path, 1, "The file is empty.", "Add the file's content, or remove the file.");
            return Optional.empty();
        }
        SourceNode root = parseNode(parser, "", false, line(parser));
        if (hasTrailingContent(parser)) {
            findings.error(
                    path,
                    parser.currentLocation().getLineNr(),
                    "There is more text after the end of the JSON.",
                    "Remove the extra text, or look above for a bracket that closes too early.");
            return Optional.empty();
        }
        return Optional.of(root);
    }

    private SourceNode parseNode(JsonParser parser, String field, boolean item, int line) {
        SourceValue value = switch (parser.currentToken()) {
            case START_OBJECT -> parseFields(parser);
            case START_ARRAY -> parseItems(parser, field);
            case VALUE_STRING -> new SourceValue.Text(parser.getString());
            case VALUE_NULL -> new SourceValue.NullValue();
            default -> new SourceValue.Literal(parser.getString());
        };
        return new SourceNode(this, line, field, item, value);
    }

    private SourceValue parseFields(JsonParser parser) {
        var fields = new LinkedHashMap<String, SourceNode>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = parser.currentName();
            int line = line(parser);
            parser.nextToken();
            putField(fields, name, parseNode(parser, name, false, line));
        }
        return new SourceValue.ObjectValue(fields);
    }

    private SourceValue parseItems(JsonParser parser, String field) {
        var items = new ArrayList<SourceNode>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(parseNode(parser, field, true, line(parser)));
        }
        return new SourceValue.ListValue(items);
    }

    private static boolean hasTrailingContent(JsonParser parser) {
        try {
            return parser.nextToken() != null;
        } catch (JacksonException strayCommaOrBracket) {
            return true;
        }
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    private static String describeCause(JacksonException e) {
        return FindingText.shorten(
                        PARSER_DETAILS.matcher(e.getOriginalMessage()).replaceAll(""), 200) + ".";
    }
}
