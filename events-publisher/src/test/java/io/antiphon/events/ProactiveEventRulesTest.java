package io.antiphon.events;

import static io.antiphon.events.EventsTestSkill.DAILY_CAP;
import static io.antiphon.events.EventsTestSkill.SERVICE;
import static io.antiphon.events.EventsTestSkill.inbox;
import static io.antiphon.events.EventsTestSkill.weatherAlert;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.MarkInboxItemsRead;
import io.antiphon.testing.Corpus;
import io.antiphon.testing.http.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class ProactiveEventRulesTest {

    private final EventsTestSkill skill = new EventsTestSkill();
    private final UserRef user = skill.subscriber("userId");

    @Test
    void duplicateIsRejectedAndALaterTimestampUpdatesTheItem() {
        ObjectNode event = weatherAlert(user);
        publish(event);
        InboxItem first = inbox(user).getFirst();
        SERVICE.send(new MarkInboxItemsRead(user, null));
        assertThat(inbox(user).getFirst().read()).isTrue();

        SERVICE.assertRejects(skill.live(event), 409, "referenceId");
        SERVICE.assertRejects(
                skill.live(event.deepCopy().put("timestamp", "2020-01-01T00:00:00Z")), 409, "referenceId");
        publish(weatherAlert(skill.subscriber("other")).set("referenceId", event.get("referenceId")));

        event.put("timestamp", SERVICE.now().plusSeconds(1).toString())
                .withObject("/event/payload/weatherAlert")
                .put("alertType", "HURRICANE");
        publish(event);
        assertThat(inbox(user)).singleElement().satisfies(item -> {
            assertThat(item.id()).isEqualTo(first.id());
            assertThat(item.text()).contains("hurricane");
            assertThat(item.read()).isFalse();
        });
    }

    @Test
    void itemExpiresByThePlatformsClockEvenIfItsSenderUsedRealTime() {
        SERVICE.advanceClock(Duration.ofDays(2));
        publish(weatherAlert(user)
                .put("expiryTime", Instant.now().plus(Duration.ofMinutes(10)).toString()));

        SERVICE.advanceClock(Duration.ofMinutes(9));
        assertThat(inbox(user)).hasSize(1);

        SERVICE.advanceClock(Duration.ofMinutes(1));
        assertThat(inbox(user)).isEmpty();
    }

    @Test
    void dailyCapHoldsForLiveEventsUntilMidnight() {
        SERVICE.advanceClockTo(SERVICE.now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1)));
        UserRef other = skill.subscriber("other");
        IntStream.range(0, DAILY_CAP).forEach(i -> publish(weatherAlert(user)));

        SERVICE.assertRejects(skill.live(weatherAlert(user)), 432, "antiphon.events.per-day");
        publish(weatherAlert(null));
        assertThat(skill.awaitMulticasts().reached())
                .isEqualTo(inbox(other).size())
                .isOne();
        assertThat(SERVICE.send(skill.forTesters(weatherAlert(user))).ignored()).isNull();

        SERVICE.advanceClock(Duration.ofDays(1));
        publish(weatherAlert(user));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'timestamp': 'yesterday'                                   | timestamp must be a time
            'timestamp': '+999999999-01-01T00:00:00Z'                  | timestamp must be a time
            'referenceId': null                                        | referenceId is required
            'referenceId': 'with space'                                | referenceId must be 1 to 100
            'expiryTime': 'SOON'                                       | expiryTime must be from 5 minutes
            'expiryTime': 'LATE'                                       | expiryTime must be from 5 minutes
            'event': {'name': 'Parcel.Ready'}                          | event.name is not among the manifest's
            'event': {'name': 'AMAZON.WeatherAlert.Activated'}         | event.payload.weatherAlert is required
            'event': {'name': 'test', 'payload': []}                   | event.payload: array found
            'localizedAttributes': [{'locale': 'en-US'}]               | localizedAttributes has no 'source'
            'localizedAttributes': [{'source': 'x'}]                   | localizedAttributes[0].locale
            'localizedAttributes': [{'locale': 'en', 'source': 'LONG'}] | antiphon.events.max-sentence
            'relevantAudience': {'type': 'Broadcast'}                  | relevantAudience.type must be
            'relevantAudience': {'type': 'Unicast', 'payload': {}}     | relevantAudience.payload.user is required
            """)
    void invalidEventIsRejectedWithItsField(String field, String cause) {
        String given = field.replace("SOON", SERVICE.now().plusSeconds(240).toString())
                .replace(
                        "LATE",
                        SERVICE.now().plus(Duration.ofMinutes(24 * 60 + 1)).toString())
                .replace("LONG", "x".repeat(1000));

        SERVICE.assertRejects(skill.live(weatherAlert(user).setAll(Json.object("{" + given + "}"))), 400, cause);

        assertThat(inbox(user)).isEmpty();
    }

    @Test
    void everyPublicSampleIsAcceptedOnceItsTimesAreCurrent() {
        List<ObjectNode> samples = Corpus.jsonFiles("events").stream()
                .map(file -> (ObjectNode) Json.MAPPER.readTree(file))
                .filter(sample -> !sample.has("body"))
                .toList();

        samples.forEach(sample -> publish(toWholeRequest(sample)));
        skill.awaitMulticasts();

        assertThat(samples).isNotEmpty();
        assertThat(inbox(user))
                .map(InboxItem::text)
                .hasSameSizeAs(samples)
                .contains("There is news from Postbox.", "You have 5 unread messages from Andy. It is urgent.");
    }

    /** Most samples are only one part of a request. */
    private ObjectNode toWholeRequest(ObjectNode sample) {
        ObjectNode event = weatherAlert(user);
        ObjectNode attributes =
                event.putArray("localizedAttributes").addObject().put("locale", "en-GB");
        Pattern.compile("localizedattribute:(\\w+)")
                .matcher(sample.toString())
                .results()
                .forEach(key -> attributes.put(key.group(1), "Example"));
        if (sample.has("event")) {
            event.setAll(sample.without(List.of("timestamp", "expiryTime")));
        } else if (sample.has("name")) {
            event.set("event", sample);
        } else if (sample.has("type")) {
            event.set("relevantAudience", sample)
                    .withObject("/event/payload/weatherAlert")
                    .remove("source");
        } else {
            event.putObject("event").put("name", "AMAZON.OrderStatus.Updated").set("payload", sample);
        }
        return event;
    }

    private void publish(ObjectNode event) {
        assertThat(SERVICE.send(skill.live(event)).ignored()).isNull();
    }
}
