package io.antiphon.proactiveevents;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.locales.LanguageFolder;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ProactiveEventSchemaLoaderTest {

    private static final ZonedDateTime NOW = ZonedDateTime.parse("2030-03-01T09:00+01:00[Europe/Paris]");

    /** Every supported language in its main country, with English first. */
    private static final List<String> LOCALES = Stream.concat(
                    Stream.of(LanguageFolder.ENGLISH), LanguageFolder.all().stream())
            .distinct()
            .map(folder -> Locales.withCountry(Locale.of(folder.name())).toLanguageTag())
            .toList();

    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    private final FindingCollector findings = new FindingCollector();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            WeatherAlert.Activated | {'weatherAlert': {'alertType': 'SNOW_STORM'}} | There is a snowstorm alert for your area.
            WeatherAlert.Activated | {'weatherAlert': {'alertType': 'TORNADO', 'source': '*Met* (Office)[x] & <Co>'}} | There is a tornado alert for your area, from *Met* (Office)[x] & <Co>.
            SportsEvent.Updated | {'update': {'scoreEarned': 1, 'teamName': 'Reds'}, 'sportsEvent': {'eventLeague': {'name': 'Cup'}, 'homeTeamStatistic': {'team': {'name': 'Reds'}, 'score': 1}, 'awayTeamStatistic': {'team': {'name': 'Blues'}, 'score': 0}}} | Cup: Reds scored. The score is Reds 1, Blues 0.
            MessageAlert.Activated | {'state': {'status': 'UNREAD'}, 'messageGroup': {'creator': {'name': 'Support'}, 'count': 1, 'urgency': 'URGENT'}} | You have 1 unread message from Support. It is urgent.
            MessageAlert.Activated | {'state': {'status': 'FLAGGED', 'freshness': 'NEW'}, 'messageGroup': {'creator': {'name': 'Support'}, 'count': 2}} | You have 2 flagged messages from Support.
            OrderStatus.Updated | {'state': {'status': 'ORDER_DELIVERED'}, 'order': {'seller': {'name': 'Shop'}}} | Your order from Shop has been delivered.
            OrderStatus.Updated | {'state': {'status': 'ORDER_SHIPPED', 'deliveryDetails': {'expectedArrival': '2030-03-04T23:30:00Z'}}, 'order': {'seller': {'name': 'Shop'}}} | Your order from Shop has shipped. It should arrive on March 5.
            Occasion.Updated | {'state': {'confirmationStatus': 'CONFIRMED'}, 'occasion': {'occasionType': 'RESERVATION', 'subject': 'lunch', 'provider': {'name': 'Bistro'}, 'bookingTime': '2030-03-05T11:30:00.000Z'}} | Your reservation for lunch with Bistro on March 5, 12:30 PM has been confirmed.
            TrashCollectionAlert.Activated | {'alert': {'garbageTypes': ['GLASS', 'CANS'], 'collectionDayOfWeek': 'FRIDAY'}} | Friday is collection day for glass and cans.
            MediaContent.Available | {'availability': {'startTime': '2030-03-05T20:15:00+01:00', 'method': 'AIR'}, 'content': {'name': 'BOOK', 'contentType': 'EPISODE'}} | The episode BOOK airs on March 5, 8:15 PM.
            SocialGameInvite.Available | {'invite': {'inviter': {'name': 'Player 2'}, 'relationshipToInvitee': 'FRIEND', 'inviteType': 'CHALLENGE'}, 'game': {'offer': 'REMATCH', 'name': 'chess'}} | Your friend Player 2 challenges you to a rematch of chess.
            """)
    void amazonsEventIsASentenceInEachLanguage(String name, String payload, String english) {
        ProactiveEventSchema schema =
                ProactiveEventSchemaLoader.find("AMAZON." + name, null).orElseThrow();
        List<String> sentences = LOCALES.stream()
                .map(tag -> schema.renderSentence(JSON.readTree(payload), "Skill", Locale.forLanguageTag(tag), NOW))
                .toList();

        assertThat(schema.findPayloadError(JSON.readTree(payload))).isEmpty();
        assertThat(sentences.getFirst()).isEqualTo(english);
        assertThat(sentences)
                .doesNotHaveDuplicates()
                .noneMatch(sentence -> sentence.matches(".*(\\{\\{|null|  |[A-Z]_[A-Z]).*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "WeatherAlert.Activated",
                "OrderStatus.Updated",
                "Occasion.Updated",
                "TrashCollectionAlert.Activated",
                "MediaContent.Available",
                "SocialGameInvite.Available"
            })
    void everyConstantHasWordsInEachLanguage(String name) {
        JsonNode file = JSON.readTree(ProactiveEventSchemaLoader.find("AMAZON." + name, null)
                .orElseThrow()
                .toJson());
        List<String> constants = file.findValues("enum").stream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asString)
                .toList();

        assertThat(file.get("words"))
                .hasSize(LOCALES.size())
                .allSatisfy(words -> assertThat(words.propertyNames()).containsExactlyInAnyOrderElementsOf(constants));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                                  | event.payload.state is required.
            {'state': {'status': 'LOST'}, 'order': {'seller': {'name': 'a'}}}   | event.payload.state.status: does not have a value in the enumeration
            {'state': {'status': 'ORDER_SHIPPED'}, 'order': {'seller': {}}}     | event.payload.order.seller.name is required.
            {'state': {'status': 'ORDER_SHIPPED', 'enterTimestamp': 'soon'}, 'order': {'seller': {'name': 'a'}}} | event.payload.state.enterTimestamp: does not match
            """)
    void faultNamesItsField(String payload, String fault) {
        assertThat(ProactiveEventSchemaLoader.find("AMAZON.OrderStatus.Updated", null)
                        .orElseThrow()
                        .findPayloadError(JSON.readTree(payload))
                        .orElseThrow())
                .startsWith(fault);
    }

    @Test
    void skillsOwnSchemaSurvivesItsJsonAndFallsBackToTheWordingThatItHas() {
        ProactiveEventSchema schema = ProactiveEventSchemaLoader.find(
                        "Parcel.Ready", read("""
                schema:
                  required: [locker]
                  properties: {locker: {$ref: "#/$defs/code"}, size: {enum: [S, L]}, $id: {type: integer}}
                  $defs: {code: {type: string, pattern: "^(a+)+$"}}
                wording: {de: "{{skillName}}: Fach {{locker}} ({{worded.size}})"}
                words: {de: {L: groß}}
                """).get("Parcel.Ready").toJson())
                .orElseThrow();

        assertThat(findings.sorted()).isEmpty();
        assertThat(schema.findPayloadError(JSON.readTree("{'locker': '" + "a".repeat(100) + "!'}"))
                        .orElseThrow())
                .startsWith("event.payload.locker: ");
        assertThat(schema.findPayloadError(JSON.readTree("{'locker': 'a', '$id': 'x'}")))
                .isPresent();
        assertThat(schema.renderSentence(
                        JSON.readTree("{'locker': 'a', 'size': 'L'}"), "Post", schema.localeFor(Locale.JAPAN), NOW))
                .isEqualTo("Post: Fach a (groß)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {schema: {$ref: 'http://127.0.0.1:1/s.json'}, wording: {en: Hi}}       | must stay within this file
            {schema: {$ref: 'classpath:any.json'}, wording: {en: Hi}}              | must stay within this file
            {schema: {allOf: [{$ref: '#'}, {$ref: '#'}]}, wording: {en: Hi}}       | contains itself
            {schema: {$ref: '#/$defs/none'}, wording: {en: Hi}}                    | no schema at #/$defs/none
            {schema: {dependencies: {properties: {$ref: '#'}}}, wording: {en: Hi}} | contains itself
            {schema: {pattern: '((a{1000}){1000}){1000}'}, wording: {en: Hi}}      | with its repetitions expanded
            {schema: {type: text}, wording: {en: Hi}}                              | schema.type
            {schema: {pattern: '(?=a)'}, wording: {en: Hi}}                        | not a JSON Schema that can be used
            {wording: {en: Hi}}                                                    | must be an object
            {schema: {}}                                                           | has no wording
            {schema: {}, wording: {english: Hi}}                                   | is not a locale
            {schema: {}, wording: {en: '{{a, money}}'}}                            | no format
            {schema: {properties: {locker: {}}}, wording: {en: '{{lokker}}'}}      | Did you mean "locker"?
            """)
    void mistakeInASchemaIsReported(String yaml, String message) {
        read(yaml);

        assertThat(findings.sorted()).singleElement().asString().contains(message);
    }

    @Test
    void payloadThatWouldTakeTooLongToCheckIsRefused() {
        ProactiveEventSchema schema = read("{schema: {additionalProperties: {items: {anyOf: [%s]}}}, wording: {en: Hi}}"
                        .formatted("{type: string},".repeat(2000)))
                .get("Parcel.Ready");

        assertThat(schema.findPayloadError(JSON.readTree("{'a': [" + "1,".repeat(5000) + "1]}"))
                        .orElseThrow())
                .contains("has 5003 values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    type: integer, minimum: 1           | 1e30   | true
    type: integer, minimum: 1           | -1e19  | false
    type: integer, maximum: 9           | 1e30   | false
    type: integer, exclusiveMaximum: 9  | -1e30  | true
    type: integer, exclusiveMinimum: 1  | 1.5    | false
    type: number, multipleOf: 2         | 1e30   | true
    type: number, multipleOf: 2         | 1e400  | false
    enum: [1, 2]                        | 1e400  | false
    """)
    void numberOfAnySizeIsJudged(String keywords, String number, boolean fits) {
        ProactiveEventSchema schema = read("{schema: {properties: {a: {items: {%s}}}}, wording: {en: Hi}}"
                        .formatted(keywords))
                .get("Parcel.Ready");

        assertThat(schema.findPayloadError(JSON.readTree("{'a': [" + number + "]}"))
                        .isEmpty())
                .isEqualTo(fits);
    }

    @Test
    void attributeComesFromTheClosestLocaleThatHasIt() {
        var attributes = new LocalizedAttributes(new LinkedHashMap<>(Map.of(
                Locale.FRANCE, JSON.readTree("{'a': 'un'}"), Locale.UK, JSON.readTree("{'a': 'one', 'b': 'two'}"))));
        JsonNode payload = JSON.readTree("{'x': ['localizedattribute:a', 'localizedattribute:b', 1]}");

        assertThat(attributes.substitute(payload, Locale.CANADA_FRENCH))
                .isEqualTo(JSON.readTree("{'x': ['un', 'two', 1]}"));
        assertThat(attributes.findMissingKey(payload)).isEmpty();
        assertThat(attributes.findMissingKey(JSON.readTree("{'x': 'localizedattribute:c'}")))
                .contains("c");
    }

    private Map<String, ProactiveEventSchema> read(String yaml) {
        return ProactiveEventSchemaLoader.readSkillSchemas(
                Map.of(
                        "Parcel.Ready",
                        SourceFile.parse("Parcel.Ready.yaml", yaml, findings).orElseThrow()),
                Set.of("Parcel.Ready"));
    }
}
