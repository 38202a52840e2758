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

/** The namespaces, declarations and slot types that Amazon defines for ACDL. */
public final class CoreLibrary {

    public static final String PROMPTS = "prompts";
    public static final String DISPLAYS = "displays";

    static final String SLOT_TYPES = "slotTypes";
    static final String SCHEMA = "com.amazon.alexa.schema";
    static final String CONVERSATIONS = "com.amazon.alexa.ask.conversations";
    static final String BUILT_IN_TYPES = "com.amazon.ask.types.builtins.AMAZON";

    /** The namespaces that every file can use without importing them. */
    static final List<String> NAMESPACES = List.of(CONVERSATIONS, SCHEMA);

    static final List<AcdlSourceFile> SOURCES = List.of(parseResource("schema.acdl"), parseResource("core.acdl"));

    /** Names in Amazon's core library that Antiphon does not support. */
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

    /** The slot types that exist only in ACDL, with the Alexa slot type that is used for each. */
    private static final Map<String, String> ALEXA_EQUIVALENTS =
            Map.of("Literal", "AMAZON.SearchQuery", "Decimal", "AMAZON.NUMBER", "PartySize", "AMAZON.NUMBER");

    private CoreLibrary() {}

    /**
     * Returns the built-in slot types. The keys are the names in ACDL, and the values are the names in an interaction
     * model.
     */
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
