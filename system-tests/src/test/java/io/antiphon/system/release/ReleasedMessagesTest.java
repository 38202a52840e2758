package io.antiphon.system.release;

import static io.antiphon.messaging.WireFormatAccess.envelopeClassOf;
import static io.antiphon.messaging.WireFormatAccess.read;
import static io.antiphon.messaging.WireFormatAccess.write;
import static io.antiphon.system.release.JsonValues.assertNothingLost;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Speech;
import io.antiphon.messages.Command;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Today's code reads the Kafka records of a release, and writes them back so that the release can read them. */
@ParameterizedClass
@MethodSource("io.antiphon.system.release.PinnedRelease#all")
class ReleasedMessagesTest {
    private static final String UUID_PATTERN = "[0-9a-f-]{36}";
    private static final Map<String, Class<?>> CLASSES = MessageFormats.classesByName();

    private final PinnedRelease release;

    ReleasedMessagesTest(PinnedRelease release) {
        this.release = release;
    }

    @Test
    void everyReleasedMessageTypeHasASample() {
        List<String> types = release.names("message-fields").stream()
                .filter(path -> path.matches("\\w+\\.\\w+"))
                .toList();

        assertThat(samples().map(ReleasedMessagesTest::nameOf).distinct()).containsExactlyInAnyOrderElementsOf(types);
    }

    @Test
    void everyRequestThatSomeoneWaitsForHasASampleOfItsAnswer() {
        List<String> awaited = samples()
                .filter(sample -> sample.get("envelope").has("replyTo"))
                .map(ReleasedMessagesTest::nameOf)
                .toList();

        assertThat(samples()
                        .filter(sample -> sample.path("replies").valueStream().anyMatch(reply -> reply.has("value")))
                        .map(ReleasedMessagesTest::nameOf))
                .containsAll(awaited);
    }

    @Test
    void messagesKeepEveryValue() {
        assertThat(samples()).allSatisfy(sample -> assertRoundTrip(sample.get("value"), classOf(sample)));
    }

    @Test
    void answersKeepEveryValue() {
        assertThat(samples()).allSatisfy(sample -> {
            for (JsonNode reply : sample.path("replies")) {
                if (reply.at("/envelope/interim").asBoolean()) {
                    // The only interim reply is what a skill says while its turn is still running.
                    assertRoundTrip(reply.get("value"), Speech.class);
                } else if (reply.has("value")) {
                    assertRoundTrip(reply.get("value"), MessageFormats.answerOf(classOf(sample)));
                }
            }
        });
    }

    @Test
    void envelopesKeepEveryValue() {
        Stream<JsonNode> records = release.messages().stream()
                .flatMap(sample ->
                        Stream.concat(Stream.of(sample), sample.path("replies").valueStream()))
                .filter(record -> record.has("envelope"));

        assertThat(records)
                .isNotEmpty()
                .allSatisfy(record -> assertRoundTrip(
                        record.get("envelope"),
                        envelopeClassOf(record.get("topic").asString())));
    }

    /** During a rolling upgrade both releases send messages, and they must agree on which messages run in order. */
    @Test
    void messagesKeepTheirKeysLanesAndSubjects() {
        assertThat(samples()).allSatisfy(sample -> {
            Object message = read(sample.get("value"), classOf(sample));
            JsonNode envelope = sample.get("envelope");
            String key = message instanceof Fact fact ? fact.key() : ((ServiceRequest<?>) message).key();
            assertThat(key).isEqualTo(sample.get("key").asString());
            // A command that need not wait for others takes a random lane.
            if (message instanceof Command<?> command
                    && !envelope.get("lane").asString().matches(UUID_PATTERN)) {
                assertThat(command.lane()).isEqualTo(envelope.get("lane").asString());
            }
            if (message instanceof Fact fact) {
                assertThat(write(fact.subject())).isEqualTo(envelope.get("subject"));
            }
            assertThat(message.getClass().getAnnotation(Message.class).version())
                    .isGreaterThanOrEqualTo(envelope.get("version").asInt());
        });
    }

    private Stream<JsonNode> samples() {
        return release.messages().stream()
                .filter(record -> record.path("envelope").has("type"));
    }

    private static void assertRoundTrip(JsonNode released, Class<?> type) {
        assertNothingLost(released, write(read(released, type)));
    }

    private static Class<?> classOf(JsonNode sample) {
        assertThat(CLASSES.get(nameOf(sample)))
                .as("The class of %s", nameOf(sample))
                .isNotNull();
        return CLASSES.get(nameOf(sample));
    }

    /** A topic is named {@code antiphon.OWNER.requests} or {@code antiphon.OWNER.facts}. */
    private static String nameOf(JsonNode sample) {
        String owner = sample.get("topic").asString().split("\\.", -1)[1];
        return owner + "." + sample.at("/envelope/type").asString();
    }
}
