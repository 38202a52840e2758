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

/** A request envelope that has arrived. Unknown fields and request types are kept, not refused. */
public final class AlexaRequest {

    /** Seconds since 1970 stay below this until the year 5138, and milliseconds have been above it since 1973. */
    private static final long SMALLEST_MILLIS = 100_000_000_000L;

    private static final Pattern EPOCH_TIME = Pattern.compile("\\d{1,15}");
    private static final Pattern WITH_OFFSET = Pattern.compile(".*(Z|[+-]\\d\\d:\\d\\d)");
    private static final Pattern LOCALE = Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,3}");

    private static final List<String> OPTIONAL_INTERFACES = List.of(
            "Alexa.Presentation.APL", "Alexa.Presentation.APLT", "Alexa.Presentation.HTML", "Display", "VideoApp");

    private final AlexaJsonField envelope;
    private final AlexaJsonField request;
    private final AlexaJsonField session;
    private final AlexaJsonField system;

    /** A session as Alexa carries it from one request to the next. */
    public record AlexaSession(String id, boolean isNew, ObjectNode attributes) {}

    /** Throws {@link AlexaFormatException}, as every method may. */
    public AlexaRequest(JsonNode json) {
        this.envelope = AlexaJsonField.root(json);
        this.request = envelope.get("request");
        this.session = envelope.get("session");
        this.system = envelope.get("context").get("System");
        if (!request.node().isObject()) {
            throw envelope.error("is not an Alexa request envelope: it has no 'request' object");
        }
        // The platform writes into these when it passes the envelope on.
        List.of(session, envelope.get("context"), system, system.get("user"), session.get("user"))
                .forEach(AlexaJsonField::objectOrEmpty);
    }

    public AlexaRequestType type() {
        return new AlexaRequestType(request.get("type").text());
    }

    public Input input() {
        return AlexaInputMapper.read(request);
    }

    /** Absent only where Alexa asks whether the skill could answer, before it says for whom. */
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

    /** The application ids in the context and the session: normally one, twice. */
    public Set<String> applicationIds() {
        return Stream.of(system, session)
                .flatMap(owner -> owner.get("application").get("applicationId").scalar().stream())
                .collect(Collectors.toSet());
    }

    /** {@link Locale#ROOT} if there is none, as in most events. */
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

    /** The response envelope less the directives that need an interface which the device lacks. Alexa would refuse all of it over one. */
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

    /** ISO 8601, taken as UTC if it has no offset, or a number of seconds or milliseconds since 1970. */
    public Instant timestamp() {
        return parseTime(request.get("timestamp"));
    }

    /** When an event came about. A repeat of it may have a later timestamp. */
    public Instant eventTime() {
        AlexaJsonField created = request.get("eventCreationTime");
        return created.isPresent() ? parseTime(created) : timestamp();
    }

    private static Instant parseTime(AlexaJsonField timestamp) {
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
     * What a retry of this request has in common with it, and no other request has. The id alone will not do: recorded
     * requests, which simulations are made from, often share one.
     */
    public Optional<String> deduplicationKey() {
        return requestId().map(id -> request.object().deepCopy().without("timestamp") + " " + session.node());
    }
}
