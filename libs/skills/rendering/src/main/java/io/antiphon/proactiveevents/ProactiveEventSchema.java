package io.antiphon.proactiveevents;

import static java.util.Objects.requireNonNull;

import io.antiphon.locales.Locales;
import io.antiphon.replies.PlainTextTemplate;
import io.antiphon.schemas.PayloadSchema;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.TemplateExpression;
import io.antiphon.templates.TemplateValues;
import io.antiphon.templates.TemplateVariables;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/**
 * One type of proactive event, as its file defines it: the JSON Schema of its payload, and its sentence in each
 * language.
 */
public final class ProactiveEventSchema {

    private static final UnknownFieldChecker FIELDS = UnknownFieldChecker.of("schema", "wording", "words");
    private static final String SKILL_NAME = "skillName";
    private static final String WORDED = "worded";

    private final SourceNode file;
    private final PayloadSchema payload;
    private final Map<Locale, PlainTextTemplate> wording;
    private final Map<Locale, JsonNode> words;

    private ProactiveEventSchema(
            SourceNode file,
            PayloadSchema payload,
            Map<Locale, PlainTextTemplate> wording,
            Map<Locale, JsonNode> words) {
        this.file = file;
        this.payload = payload;
        this.wording = wording;
        this.words = words;
    }

    /** Parses the file, and reports its errors as findings. */
    static Optional<ProactiveEventSchema> read(SourceNode file) {
        FIELDS.rejectUnknown(file);
        Map<Locale, PlainTextTemplate> wording = byLocale(file.get("wording"), PlainTextTemplate::read);
        Map<Locale, JsonNode> words = byLocale(
                file.get("words"), node -> Optional.of(node.expectObject().toJson()));
        if (file.get("wording").fields().isEmpty()) {
            file.get("wording")
                    .error(
                            "The event has no wording.",
                            "Give it a sentence for each language, such as wording: {en: Your parcel is here.}");
        }
        Optional<PayloadSchema> payload = PayloadSchema.read(file.get("schema"), file.get("schema"));
        payload.ifPresent(schema -> checkVariables(file.get("wording"), wording, schema));
        if (wording.isEmpty()) {
            return Optional.empty();
        }
        return payload.map(schema -> new ProactiveEventSchema(file, schema, wording, words));
    }

    /** Returns the payload's first error with the path of its field, or empty if the payload is valid. */
    public Optional<String> findPayloadError(JsonNode given) {
        return payload.firstViolation(given, "event.payload");
    }

    /** Returns the locale of the sentence: the user's if the schema has that language, else English, else the first. */
    public Locale localeFor(Locale wanted) {
        Locale found = LocaleFallback.choose(wording.keySet(), wanted);
        return found.getLanguage().equals(wanted.getLanguage()) ? wanted : found;
    }

    /**
     * Renders the sentence that the user hears.
     *
     * @param now in the user's time zone
     * @throws TemplateException if the template fails for this payload
     */
    public String renderSentence(JsonNode given, String skillName, Locale locale, ZonedDateTime now) {
        JsonNode table = words.isEmpty()
                ? MissingNode.getInstance()
                : requireNonNull(words.get(LocaleFallback.choose(words.keySet(), locale)));
        TemplateVariables variables = name -> switch (name) {
            case SKILL_NAME -> TemplateValues.of(skillName);
            case WORDED ->
                JsonStringReplacer.replaceAll(given, text -> table.path(text).stringValue(text));
            default -> given.path(name);
        };
        return requireNonNull(wording.get(LocaleFallback.choose(wording.keySet(), locale)))
                .fill(variables, locale, now);
    }

    /** Returns the file as JSON, which {@link ProactiveEventSchemaLoader#find} can read again. */
    public String toJson() {
        return file.toJson().toString();
    }

    private static <T> Map<Locale, T> byLocale(SourceNode node, Function<SourceNode, Optional<T>> read) {
        var byLocale = new LinkedHashMap<Locale, T>();
        node.expectObject()
                .fields()
                .forEach((tag, field) -> Locales.parse(tag)
                        .ifPresentOrElse(
                                locale -> read.apply(field).ifPresent(value -> byLocale.put(locale, value)),
                                () -> field.error(
                                        "\"%s\" is not a locale.".formatted(tag), "Write a tag such as en or en-GB.")));
        return byLocale;
    }

    private static void checkVariables(SourceNode where, Map<Locale, PlainTextTemplate> wording, PayloadSchema schema) {
        Collection<String> fields = schema.json().path("properties").propertyNames();
        wording.values().stream()
                .flatMap(text -> text.template().uses())
                .map(TemplateExpression.VariableUse::variable)
                .distinct()
                .filter(name ->
                        !fields.isEmpty() && !fields.contains(name) && !name.equals(SKILL_NAME) && !name.equals(WORDED))
                .forEach(name -> where.warn(
                        "The wording uses \"%s\", which is not among the schema's properties.".formatted(name),
                        where.didYouMean(name, fields) + "Correct it, or add it there."));
    }
}
