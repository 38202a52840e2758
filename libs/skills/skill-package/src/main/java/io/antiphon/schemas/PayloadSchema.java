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
 * A JSON Schema of draft 2020-12, with its references put in their places.
 *
 * <pre>{@code
 * PayloadSchema.read(file.get("schema"), file.get("schema")).flatMap(schema -> schema.fault(payload, "payload"));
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

    /** Checking may compare each value of a payload with each of its schema. */
    private static final long MAX_COMPARISONS = 1_000_000;

    private final JsonNode json;
    private final Schema schema;

    private PayloadSchema(JsonNode json) {
        this.json = json;
        this.schema = REGISTRY.getSchema(json);
        schema.initializeValidators();
    }

    /**
     * Reports what is wrong with it, and is then empty.
     *
     * @param document what its references point into
     */
    public static Optional<PayloadSchema> read(SourceNode node, SourceNode document) {
        return node.requireObject()
                ? new SchemaReferenceInliner(document).inline(node).flatMap(json -> compile(json, node))
                : Optional.empty();
    }

    /** What a reference points to. One that points nowhere is reported. */
    public static SourceNode resolveReference(SourceNode reference, SourceNode document) {
        return new SchemaReferenceInliner(document).target(reference);
    }

    /** The first thing that is wrong with a value, in a sentence that starts with the field's path. */
    public Optional<String> firstViolation(JsonNode value, String name) {
        long most = MAX_COMPARISONS / countValues(json);
        if (countValues(value) > most) {
            return Optional.of("%s has %d values, and a schema of this size can check %d."
                    .formatted(name, countValues(value), most));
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
        String fault;
        try {
            fault = META_SCHEMA.validate(json).stream()
                    .findFirst()
                    .map(error -> describe(error, node.field()))
                    .orElse(null);
            if (fault == null) {
                return Optional.of(new PayloadSchema(json));
            }
        } catch (SchemaException | PatternSyntaxException e) {
            fault = String.valueOf(requireNonNullElse(e.getCause(), e).getMessage());
        }
        node.error(
                "This is not a JSON Schema that can be used: " + fault,
                "Correct it. A pattern cannot look around or refer back, or have over 10,000 characters once its repeats are written out.");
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

    /** The validator takes 1e30 for an integer, rightly, and then fails to make a long of it. */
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
