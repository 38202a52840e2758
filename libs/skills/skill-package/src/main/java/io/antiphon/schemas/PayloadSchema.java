package io.antiphon.schemas;

import static java.util.Objects.requireNonNullElse;

import com.google.re2j.PatternSyntaxException;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.PathType;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON Schema (draft 2020-12) from a skill package, which validates payloads. Its references are already replaced by
 * their targets.
 *
 * <pre>{@code
 * PayloadSchema.read(file.get("schema"), file.get("schema"))
 *         .flatMap(schema -> schema.firstViolation(payload, "payload"));
 * }</pre>
 */
public final class PayloadSchema {

    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaCacheEnabled(false)
                    .schemaRegistryConfig(SchemaRegistryConfig.builder()
                            .locale(Locale.ENGLISH)
                            .pathType(PathType.JSON_PATH)
                            .formatAssertionsEnabled(true)
                            .failFast(true)
                            .regularExpressionFactory(SchemaPatternCompiler::compile)
                            .build()));

    private static final Schema META_SCHEMA =
            REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

    /** The work is limited because validation may compare each value of a payload with each value of the schema. */
    private static final long MAX_COMPARISONS = 1_000_000;

    private final JsonNode json;
    private final Schema schema;

    private PayloadSchema(JsonNode json) {
        this.json = json;
        this.schema = REGISTRY.getSchema(json);
        schema.initializeValidators();
    }

    /**
     * Reads a schema. If the schema is invalid, reports an error and returns an empty result.
     *
     * @param document the document in which the schema's references are resolved
     */
    public static Optional<PayloadSchema> read(SourceNode node, SourceNode document) {
        return node.requireObject()
                ? new SchemaReferenceInliner(document).inline(node).flatMap(json -> compile(json, node))
                : Optional.empty();
    }

    /** Returns the target of a reference, and reports an error if the target does not exist. */
    public static SourceNode resolveReference(SourceNode reference, SourceNode document) {
        return new SchemaReferenceInliner(document).target(reference);
    }

    /** Validates a value, and returns the first violation as a sentence that starts with the field's path. */
    public Optional<String> firstViolation(JsonNode value, String name) {
        long maxValues = MAX_COMPARISONS / countValues(json);
        if (countValues(value) > maxValues) {
            return Optional.of("%s has %d values, and a schema of this size can check %d."
                    .formatted(name, countValues(value), maxValues));
        }
        if (hasInfiniteNumber(value)) {
            return Optional.of(name + " has a number that is too large to check.");
        }
        return schema.validate(withIntegersWrittenOut(value)).stream()
                .findFirst()
                .map(error -> describe(error, name));
    }

    public JsonNode json() {
        return json;
    }

    private static Optional<PayloadSchema> compile(JsonNode json, SourceNode node) {
        String problem;
        try {
            problem = META_SCHEMA.validate(json).stream()
                    .findFirst()
                    .map(error -> describe(error, node.field()))
                    .orElse(null);
            if (problem == null) {
                return Optional.of(new PayloadSchema(json));
            }
        } catch (SchemaException | PatternSyntaxException e) {
            problem = String.valueOf(requireNonNullElse(e.getCause(), e).getMessage());
        }
        node.error(
                "This is not a JSON Schema that can be used: " + problem,
                "Correct the schema. A pattern cannot use lookaround or back-references, and cannot be longer than 10,000 characters with its repetitions expanded.");
        return Optional.empty();
    }

    private static String describe(com.networknt.schema.Error error, String name) {
        String path = name + error.getInstanceLocation().toString().substring(1);
        return error.getKeyword().equals("required")
                ? path + "." + error.getProperty() + " is required."
                : path + ": " + error.getMessage() + ".";
    }

    private static boolean hasInfiniteNumber(JsonNode json) {
        return json.isNumber()
                ? !Double.isFinite(json.numberValue().doubleValue())
                : json.valueStream().anyMatch(PayloadSchema::hasInfiniteNumber);
    }

    /**
     * Writes large numbers such as 1e30 as integers. The validator correctly treats them as integers, but then fails to
     * convert them to a long.
     */
    private static JsonNode withIntegersWrittenOut(JsonNode json) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (json.isArray()) {
            return nodes.arrayNode()
                    .addAll(json.valueStream()
                            .map(PayloadSchema::withIntegersWrittenOut)
                            .toList());
        }
        if (json.isObject()) {
            ObjectNode copy = nodes.objectNode();
            json.forEachEntry((name, member) -> copy.set(name, withIntegersWrittenOut(member)));
            return copy;
        }
        return json.isFloatingPointNumber() && Math.abs(json.numberValue().doubleValue()) >= 0x1p63
                ? nodes.numberNode(json.decimalValue().toBigInteger())
                : json;
    }

    private static long countValues(JsonNode json) {
        return 1 + json.valueStream().mapToLong(PayloadSchema::countValues).sum();
    }
}
