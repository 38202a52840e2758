package io.antiphon.alexa;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a request envelope that Alexa has sent. Unknown fields and request types are kept, not rejected. */
public final class AlexaRequest {

    /**
     * Tells epoch milliseconds from epoch seconds. Seconds stay below this number until the year 5138, and milliseconds
     * have been above it since 1973.
     */
    private static final long SMALLEST_MILLIS = 100_000_000_000L;

    private static final Pattern EPOCH_TIME = Pattern.compile("\\d{1,15}");
    private static final Pattern WITH_OFFSET = Pattern.compile(".*(Z|[+-]\\d\\d:\\d\\d)");
    private static final Pattern LOCALE = Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,3}");

    private static final List<String> OPTIONAL_INTERFACES = List.of(
            "Alexa.Presentation.APL", "Alexa.Presentation.APLT", "Alexa.Presentation.HTML", "Display", "VideoApp");

    private final JsonNodeWithPath envelope;
    private final JsonNodeWithPath request;
    private final JsonNodeWithPath session;
    private final JsonNodeWithPath system;

    /** The session state that Alexa carries from one request to the next. */
    public record AlexaSession(String id, boolean isNew, ObjectNode attributes) {}

    /** Wraps an envelope. This constructor and every method throw {@link AlexaFormatException} for malformed JSON. */
    public AlexaRequest(JsonNode json) {
        this.envelope = JsonNodeWithPath.root(json);
        this.request = envelope.get("request");
        this.session = envelope.get("session");
        this.system = envelope.get("context").get("System");
        if (!request.node().isObject()) {
            throw envelope.error("is not an Alexa request envelope: it has no 'request' object");
        }
        // These must be objects, because the platform writes into them when it forwards the envelope.
        List.of(session, envelope.get("context"), system, system.get("user"), session.get("user"))
                .forEach(JsonNodeWithPath::objectOrEmpty);
    }

    public AlexaRequestType type() {
        return new AlexaRequestType(request.get("type").text());
    }

    public Input input() {
        return AlexaInputMapper.read(request);
    }

    /** Returns the user's id. Only a {@code CanFulfillIntentRequest} may lack it. */
    public Optional<String> userId() {
        Optional<String> id = system.get("user")
                .get("userId")
                .scalar()
                .or(() -> session.get("user").get("userId").scalar());
        if (id.isEmpty() && !type().equals(AlexaRequestType.CAN_FULFILL)) {
            throw system.get("user").get("userId").typeError("a string");
        }
        return id;
    }

    /** Returns the application ids in the context and in the session. Normally both have the same id. */
    public Set<String> applicationIds() {
        return Stream.of(system, session)
                .flatMap(owner -> owner.get("application").get("applicationId").scalar().stream())
                .collect(Collectors.toSet());
    }

    /** Returns the request's locale, or {@link Locale#ROOT} if it has none, as most events do. */
    public Locale locale() {
        return request.get("locale")
                .scalar()
                .filter(tag -> LOCALE.matcher(tag).matches())
                .map(tag -> Locale.forLanguageTag(tag.replace('_', '-')))
                .orElse(Locale.ROOT);
    }

    public Device device() {
        return AlexaDeviceMapper.read(envelope.get("context"));
    }

    /**
     * Removes from a response envelope the directives that need an interface which the device lacks. Alexa would reject
     * the whole response because of one such directive.
     */
    public ObjectNode withoutUnsupportedDirectives(ObjectNode answer) {
        JsonNode supported = system.node().at("/device/supportedInterfaces");
        if (answer.get("response") instanceof ObjectNode response
                && response.get("directives") instanceof ArrayNode directives) {
            response.putArray("directives")
                    .addAll(directives
                            .valueStream()
                            .filter(directive -> OPTIONAL_INTERFACES.stream()
                                    .noneMatch(name -> directive
                                                    .path("type")
                                                    .stringValue("")
                                                    .startsWith(name + ".")
                                            && !supported.has(name)))
                            .toList());
        }
        return answer;
    }

    public Optional<AlexaSession> session() {
        if (!session.isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new AlexaSession(
                session.get("sessionId").scalar().orElse(""),
                session.get("new").node().asBoolean(false),
                session.get("attributes").objectOrEmpty()));
    }

    public Optional<String> requestId() {
        return request.get("requestId").scalar();
    }

    /**
     * Parses the timestamp. It is ISO 8601 (UTC if it has no offset), or a number of seconds or milliseconds since
     * 1970.
     */
    public Instant timestamp() {
        return parseTime(request.get("timestamp"));
    }

    /** Returns when the event happened. A redelivered event may have a later {@link #timestamp}. */
    public Instant eventTime() {
        JsonNodeWithPath created = request.get("eventCreationTime");
        return created.isPresent() ? parseTime(created) : timestamp();
    }

    private static Instant parseTime(JsonNodeWithPath timestamp) {
        String text = timestamp.scalar().orElseThrow(() -> timestamp.typeError("a time"));
        if (EPOCH_TIME.matcher(text).matches()) {
            long number = Long.parseLong(text);
            return number < SMALLEST_MILLIS ? Instant.ofEpochSecond(number) : Instant.ofEpochMilli(number);
        }
        try {
            return OffsetDateTime.parse(WITH_OFFSET.matcher(text).matches() ? text : text + "Z")
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw timestamp.error("must be a time such as 2030-01-31T12:00:00Z");
        }
    }

    /**
     * Returns a key that only this request and its retries share. The request id alone is not enough, because
     * simulations are made from recorded requests, which often have the same id.
     */
    public Optional<String> deduplicationKey() {
        return requestId().map(id -> request.object().deepCopy().without("timestamp") + " " + session.node());
    }
}
