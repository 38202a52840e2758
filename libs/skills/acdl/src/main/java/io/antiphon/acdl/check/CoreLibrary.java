package io.antiphon.acdl.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.syntax.AcdlSourceFile;
import io.antiphon.acdl.syntax.AcdlSourceParser;
import io.antiphon.skillpackage.amazonnames.AmazonNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The namespaces that Amazon defines. */
public final class CoreLibrary {

    public static final String PROMPTS = "prompts";
    public static final String DISPLAYS = "displays";

    static final String SLOT_TYPES = "slotTypes";
    static final String SCHEMA = "com.amazon.alexa.schema";
    static final String CONVERSATIONS = "com.amazon.alexa.ask.conversations";
    static final String BUILT_IN_TYPES = "com.amazon.ask.types.builtins.AMAZON";

    /** Every file has these without importing them. */
    static final List<String> NAMESPACES = List.of(CONVERSATIONS, SCHEMA);

    static final List<AcdlSourceFile> SOURCES = List.of(parseResource("schema.acdl"), parseResource("core.acdl"));

    /** Amazon has these too. */
    static final Set<String> UNSUPPORTED = Set.of(
            "intent",
            "IntentEvent",
            "IntentRequest",
            "delegateToIntent",
            "delegateRequest",
            "welcome",
            "require",
            "getAllNames",
            "endIf",
            "received",
            "builtinCatalog",
            "extendCatalog",
            "annotation",
            "taskContextProjection",
            "TaskContextProjectionInfo");

    /** The slot types that only ACDL has, and those that stand in for them. */
    private static final Map<String, String> ALEXA_EQUIVALENTS =
            Map.of("Literal", "AMAZON.SearchQuery", "Decimal", "AMAZON.NUMBER", "PartySize", "AMAZON.NUMBER");

    private CoreLibrary() {}

    /** The names in an interaction model, by those in ACDL. */
    static Map<String, String> builtInTypes() {
        var all = new TreeMap<>(ALEXA_EQUIVALENTS);
        AmazonNames.slotTypeNames().forEach(name -> all.put(name.substring("AMAZON.".length()), name));
        return all;
    }

    static boolean isNumeric(String slotType) {
        return List.of("AMAZON.NUMBER", "AMAZON.FOUR_DIGIT_NUMBER", "AMAZON.Ordinal")
                .contains(slotType);
    }

    private static AcdlSourceFile parseResource(String name) {
        try (InputStream in = requireNonNull(CoreLibrary.class.getResourceAsStream(name))) {
            return AcdlSourceParser.parse(name, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
