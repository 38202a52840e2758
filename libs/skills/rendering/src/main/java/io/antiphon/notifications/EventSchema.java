package io.antiphon.notifications;

import static java.util.Objects.requireNonNull;

import io.antiphon.replies.PlainText;
import io.antiphon.schemas.PayloadSchema;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Expression;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.Values;
import io.antiphon.templates.Variables;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** One kind of proactive event, as a file describes it. */
public final class EventSchema {

    private static final KnownFields FIELDS = KnownFields.of("schema", "wording", "words");
    private static final String SKILL_NAME = "skillName";
    private static final String WORDED = "worded";

    private final Node file;
    private final PayloadSchema payload;
    private final Map<Locale, PlainText> wording;
    private final Map<Locale, JsonNode> words;

    private EventSchema(Node file, PayloadSchema payload, Map<Locale, PlainText> wording, Map<Locale, JsonNode> words) {
        this.file = file;
        this.payload = payload;
        this.wording = wording;
        this.words = words;
    }

    /** Reports what is wrong with the file. */
    static Optional<EventSchema> read(Node file) {
        FIELDS.require(file);
        Map<Locale, PlainText> wording = byLocale(file.get("wording"), PlainText::read);
        Map<Locale, JsonNode> words =
                byLocale(file.get("words"), node -> Optional.of(node.object().toJson()));
        if (file.get("wording").fields().isEmpty()) {
            file.get("wording")
                    .error(
                            "The event has no wording.",
                            "Give it a sentence for each language, such as wording: {en: Your parcel is here.}");
        }
        Optional<PayloadSchema> payload = PayloadSchema.read(file.get("schema"), file.get("schema"));
        payload.ifPresent(schema -> checkVariables(file.get("wording"), wording, schema));
        return payload.filter(any -> !wording.isEmpty()).map(schema -> new EventSchema(file, schema, wording, words));
    }

    /** The first thing that is wrong with the payload, with its field. */
    public Optional<String> fault(JsonNode given) {
        return payload.fault(given, "event.payload");
    }

    /** The locale of the sentence for a user: their own if there is wording in their language, else English, else the first. */
    public Locale localeFor(Locale wanted) {
        Locale found = Closest.among(wording.keySet(), wanted);
        return found.getLanguage().equals(wanted.getLanguage()) ? wanted : found;
    }

    /**
     * Throws {@link TemplateException}.
     *
     * @param now in the user's time zone
     */
    public String sentence(JsonNode given, String skillName, Locale locale, ZonedDateTime now) {
        JsonNode table = words.isEmpty()
                ? MissingNode.getInstance()
                : requireNonNull(words.get(Closest.among(words.keySet(), locale)));
        Variables variables = name -> switch (name) {
            case SKILL_NAME -> Values.of(skillName);
            case WORDED -> Strings.replaced(given, text -> table.path(text).stringValue(text));
            default -> given.path(name);
        };
        return requireNonNull(wording.get(Closest.among(wording.keySet(), locale)))
                .fill(variables, locale, now);
    }

    /** For {@link EventSchemas#find}. */
    public String toJson() {
        return file.toJson().toString();
    }

    private static <T> Map<Locale, T> byLocale(Node node, Function<Node, Optional<T>> read) {
        var byLocale = new LinkedHashMap<Locale, T>();
        node.object()
                .fields()
                .forEach((tag, field) -> Locales.parse(tag)
                        .ifPresentOrElse(
                                locale -> read.apply(field).ifPresent(value -> byLocale.put(locale, value)),
                                () -> field.error(
                                        "\"%s\" is not a locale.".formatted(tag), "Write a tag such as en or en-GB.")));
        return byLocale;
    }

    private static void checkVariables(Node where, Map<Locale, PlainText> wording, PayloadSchema schema) {
        Collection<String> fields = schema.json().path("properties").propertyNames();
        wording.values().stream()
                .flatMap(text -> text.template().uses())
                .map(Expression.Use::variable)
                .distinct()
                .filter(name ->
                        !fields.isEmpty() && !fields.contains(name) && !name.equals(SKILL_NAME) && !name.equals(WORDED))
                .forEach(name -> where.warn(
                        "The wording uses \"%s\", which is not among the schema's properties.".formatted(name),
                        where.didYouMean(name, fields) + "Correct it, or add it there."));
    }
}
