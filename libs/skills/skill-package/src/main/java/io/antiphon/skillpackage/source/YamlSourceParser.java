package io.antiphon.skillpackage.source;

import io.antiphon.skillpackage.findings.FindingText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * Parses YAML 1.2 into {@link SourceNode}s. In YAML 1.2, {@code on}, {@code yes} and {@code no} are text, not booleans.
 */
final class YamlSourceParser {

    private static final int MAX_DEPTH = 100;
    /** The number of nodes is limited because nested aliases can grow exponentially. */
    private static final int MAX_NODES = 500_000;

    /** Text copied from a web page has no-break spaces where YAML needs ordinary spaces. */
    private static final Pattern PASTED_SPACES = Pattern.compile("(?m)(?:^|(?<=[:,-]))[ \\u00a0]++");

    private static final Set<Tag> LITERALS = Set.of(Tag.BOOL, Tag.INT, Tag.FLOAT);
    private static final LoadSettings SETTINGS = LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setMaxAliasesForCollections(1_000)
            .setCodePointLimit(20_000_000)
            .build();

    private final SourceFile file;
    private int nodes;

    YamlSourceParser(SourceFile file) {
        this.file = file;
    }

    Optional<SourceNode> parse(String text) {
        try {
            return Optional.of(new Compose(SETTINGS)
                    .composeString(PASTED_SPACES
                            .matcher(text)
                            .replaceAll(spaces -> " ".repeat(spaces.group().length())))
                    .map(root -> node(root, "", false, line(root), 0))
                    .orElse(new SourceNode(file, 1, "", false, new SourceValue.ObjectValue(Map.of()))));
        } catch (MarkedYamlEngineException e) {
            fail(e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1), e.getProblem());
        } catch (YamlEngineException e) {
            fail(1, String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            fail(1, "it is nested too deeply");
        }
        return Optional.empty();
    }

    private SourceNode node(org.snakeyaml.engine.v2.nodes.Node yaml, String field, boolean item, int line, int depth) {
        if (depth > MAX_DEPTH || ++nodes > MAX_NODES) {
            throw new YamlEngineException("it has more than %d levels or %d values".formatted(MAX_DEPTH, MAX_NODES));
        }
        SourceValue value = switch (yaml) {
            case MappingNode mapping -> fields(mapping, depth);
            case SequenceNode sequence ->
                new SourceValue.ListValue(sequence.getValue().stream()
                        .map(each -> node(each, field, true, line(each), depth + 1))
                        .toList());
            case ScalarNode scalar when scalar.getTag().equals(Tag.NULL) -> new SourceValue.NullValue();
            case ScalarNode scalar ->
                LITERALS.contains(scalar.getTag())
                        ? new SourceValue.Literal(scalar.getValue())
                        : new SourceValue.Text(scalar.getValue());
            default -> new SourceValue.NullValue();
        };
        return new SourceNode(file, line, field, item, value);
    }

    private SourceValue fields(MappingNode mapping, int depth) {
        var fields = new LinkedHashMap<String, SourceNode>();
        for (NodeTuple entry : mapping.getValue()) {
            int line = line(entry.getKeyNode());
            if (entry.getKeyNode() instanceof ScalarNode key) {
                file.putField(
                        fields, key.getValue(), node(entry.getValueNode(), key.getValue(), false, line, depth + 1));
            } else {
                file.findings()
                        .error(
                                file.path(),
                                line,
                                "YAML reads text that starts with {{ as an object.",
                                "Put the text in quotes.");
            }
        }
        return new SourceValue.ObjectValue(fields);
    }

    private void fail(int line, String cause) {
        file.findings()
                .error(
                        file.path(),
                        line,
                        "This is not valid YAML: " + FindingText.shorten(cause, 200) + ".",
                        "Indent with spaces, and put text in quotes if it starts with {, [, * or ! or has a colon and a space in it.");
    }

    private static int line(org.snakeyaml.engine.v2.nodes.Node yaml) {
        return yaml.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }
}
