package io.antiphon.system.release;

import static io.antiphon.system.release.JsonValues.assertNothingLost;
import static io.antiphon.system.release.ReleasedNamesTest.assertRemain;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import io.antiphon.alertsapi.Alert;
import io.antiphon.alertsapi.ReminderTrigger;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.listsapi.SyncChangeResult;
import io.antiphon.messages.dialog.DescribeTasks;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.secrets.Secrets;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Today's services start on the database of a release, migrate it, and continue what {@link RecordedScenario} began.
 * The tests share one platform, and each test changes only its own users.
 */
@ParameterizedClass
@MethodSource("io.antiphon.system.release.PinnedRelease#all")
@Tag("processes")
class ReleasedDataTest {
    private static UpgradedPlatform platform;

    private final PinnedRelease release;
    private final TestHttpClient anyone = platform.anyone();
    private final TestHttpClient operator = platform.operator();
    private final TestHttpClient partner;

    ReleasedDataTest(PinnedRelease release) {
        this.release = release;
        this.partner = anyone.withKey(release.clientValue("partnerKey"));
    }

    @BeforeParameterizedClassInvocation
    static void upgrade(PinnedRelease release, @TempDir Path temporary) throws IOException {
        platform = new UpgradedPlatform(release);
        platform.start(temporary);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        platform.close();
    }

    /** Every service has its own copy of the messaging tables, and a row in one copy is enough. */
    @Test
    void everyReleasedTableHasASample() {
        Map<String, Integer> rowsByTable = new HashMap<>();
        platform.database()
                .releasedRows()
                .forEach(
                        (table, rows) -> rowsByTable.merge(table.replaceFirst(".*\\.", ""), rows.size(), Integer::sum));

        assertThat(rowsByTable)
                .containsKey("conversations")
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isPositive());
    }

    /** The other JSON columns hold plain JSON or package-private records, which the tests below read through the API. */
    @Test
    void jsonColumnsKeepEveryValue() {
        assertColumnReadsAs("dialog.conversations", "state", Conversation.class);
        assertColumnReadsAs("dialog.users", "preferences", UserPreferences.class);
        assertColumnReadsAs("alerts.alerts", "state", Alert.class);
        assertColumnReadsAs("lists.pushed_changes", "outcome", SyncChangeResult.class);
        assertColumnReadsAs("tasks.catalogue", "task", DescribeTasks.Task.class);
        assertColumnReadsAs("tasks.connections", "request", TaskRequest.class);
        assertColumnReadsAs("tasks.connections", "completion", TaskCompletion.class);
        assertColumnReadsAs("tasks.launches", "trigger", ReminderTrigger.class);
    }

    @Test
    void partnerKeysKeepTheirState() {
        assertThat(partner.get("/v1/skills").is(200).at("/skills/0/skillId")).isEqualTo("remote");
        anyone.withKey(release.clientValue("previousPartnerKey"))
                .get("/v1/skills")
                .is(200);
        anyone.withKey(release.clientValue("revokedPartnerKey"))
                .get("/v1/skills")
                .is(401);
    }

    @Test
    void tokensStillWorkUnlessTheirUserWasErased() {
        assertThat(withToken("userToken").get("/v1/userdata").is(200).at("/bought"))
                .isEqualTo("1");
        withToken("erasedUserToken").get("/v1/userdata").is(401);
        withToken("token for alexa:skill_messaging")
                .post("/v1/skillmessages/users/reader", "{'data': {'code': '4711'}}")
                .is(202);
        String form = "grant_type=client_credentials&scope=alexa:skill_messaging&client_id=%s&client_secret=%s"
                .formatted(release.clientValue("clientId"), release.clientValue("clientSecret"));
        anyone.with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "/auth/o2/token", form.getBytes(UTF_8))
                .is(200);
    }

    @Test
    void linksStillWork() {
        anyone.post(release.clientValue("consentPage"), "{}").is(200);
        assertThat(new User(partner, "remote", "invited").export().at("/permissions/0"))
                .isEqualTo("alexa::household:lists:read");

        anyone.post(release.clientValue("quickLink") + "?from=4", "{}").is(200);
        user("rocket", "visitor").say("next").says("3");
    }

    @Test
    void userKeepsDataSettingsConsentAndLinkedAccount() {
        User customer = user("shop", "customer");
        assertNothingLost(
                release.clientJson("customerExport"), customer.export().body());

        assertSays(customer.say("mein konto"), "Konto linked-token.");
        assertSays(user("shop", "newcomer").launch(), "Willkommen im Laden.");
    }

    @Test
    void retryGetsTheStoredAnswerAndHasNoSecondEffect() {
        User user = user("shop", "retrying");

        Response retry = user.withIdempotencyKey("first-try").say("zähle apfel").is(200);

        assertNothingLost(release.clientJson("storedAnswer"), retry.body());
        assertSays(user.say("zähle apfel"), "2 von 3.");
    }

    /** The sentence is not a sample, so the classifier has to choose the intent. */
    @Test
    void skillWithATrainedModelUnderstandsText() {
        assertThat(user("shop", "vague").say("was gibt es heute so").is(200).at("/understood/intent"))
                .isEqualTo("MenuIntent");
    }

    /** The skill's jar was compiled against the SDK of the release. */
    @Test
    void javaSkillContinuesInTheMiddleOfItsDialog() {
        User diner = user("table-booking", "diner");

        diner.say("tomorrow").says("At what time?");
        diner.say("7 pm").is(200);
        assertSays(diner.say("yes"), "Booked: 2 guests");
    }

    @Test
    void acdlConversationContinues() {
        User traveller = user("flights", "traveller");

        traveller.say("two").says("That is 240 euros for 2. Is that right?");
        assertSays(traveller.say("yes"), "Booked, under number 1.");
    }

    /** The engine stores its private fields by name, and it would silently ignore a field that was renamed. */
    @Test
    void sameAcdlTurnsStoreTheSameFields() {
        User user = user("flights", "follower");
        user.say("find a flight from Berlin to Paris on May 5th 2040").is(200);
        user.say("yes").says("How many seats?");

        RestoredDatabase database = platform.database();
        assertThat(dialogFields(database.currentRows("dialog.conversations"), "follower"))
                .containsAll(dialogFields(database.releasedRows().get("dialog.conversations"), "traveller"));
    }

    @Test
    void openQuestionsCanStillBeAnswered() {
        assertSays(user("kitchen", "undecided").say("yes"), "10 minutes, starting now.");
        assertSays(user("shop", "choosing").say("Birne"), "Also b.");
    }

    @Test
    void connectionsBetweenSkillsContinue() {
        user("rocket", "asked").say("yes").says("2");
        user("rocket", "sent").say("next").says("2");
        user("rocket", "flying").say("next").says("1");
        assertThat(user("rocket", "flying").say("next").at("/text")).endsWith("After 2 seconds, we have lift-off!");

        Response history =
                operator.get(user("rocket", "landed").path() + "/connections").is(200);
        assertThat(history.at("/connections/0/result/counted")).isEqualTo("2");
        assertThat(history.body().at("/connections/0/history").findValuesAsString("state"))
                .containsExactly("ASKING", "RUNNING", "COMPLETED");
        assertThat(operator.get("/v1/tasks").is(200).at("/taskSummaryList/0/name"))
                .isEqualTo("countdown.CountDown");
    }

    @Test
    void remoteSkillKeepsItsSessionItsEntitiesAndBothSecrets() {
        Response reply = new User(partner, "remote", "counting")
                .say("zähle golden apple")
                .says("Turn 2, total 2.");

        assertThat(reply.at("/understood/slots/fruit/id")).isEqualTo("quince");
        PartnerServer.Call call = platform.partnerServer().callsTo("/skill").getLast();
        String signature = call.headers().getFirst("Antiphon-Signature");
        byte[] signed = (signature.replaceFirst("t=(\\d+),.*", "$1.") + call.body()).getBytes(UTF_8);
        for (String secret : List.of("remoteSkillSecret", "previousRemoteSkillSecret")) {
            assertThat(signature)
                    .contains(HexFormat.of()
                            .formatHex(Secrets.hmac(release.clientValue(secret).getBytes(UTF_8), signed)));
        }
    }

    @Test
    void channelsKeepTheirSettingsAndAddresses() {
        String channels = "/v1/skills/parcel-locker/channels/";
        TestHttpClient page = withToken("chatToken");
        page.with("Origin", "https://other.example.com")
                .post(channels + "web-chat", "{'launch': true}")
                .is(403);
        Response reply = page.with("Origin", "https://shop.example.com")
                .post(channels + "web-chat", "{'text': 'what is my code'}");
        assertThat(reply.is(200).at("/text")).contains("Your code is 4711.");

        String request =
                "{'session': 'projects/p/agent/sessions/s', 'responseId': '1', 'queryResult': {'queryText': 'what is my code', 'languageCode': 'en'}}";
        anyone.post(channels + "dialogflow-es", request).is(401);
        anyone.with("X-Secret", "a header that only the agent knows")
                .post(channels + "dialogflow-es", request)
                .is(200);

        assertThat(user("parcel-locker", "merged")
                        .export()
                        .body()
                        .at("/addresses/bot-framework")
                        .toString())
                .contains("\"linked\"");
        operator.get(user("parcel-locker", "bot-framework:webchat:linked").path())
                .is(409);
    }

    @Test
    void inboxAndMulticastsKeepTheirItems() {
        assertThat(user("parcel-locker", "reader").inbox())
                .extracting(item -> item.get("text").asString() + " " + item.get("read"))
                .containsExactly("Your small parcel is in locker 3. false", "Your small parcel is in locker 1. true");
        assertThat(operator.get("/v1/skills/parcel-locker/multicasts").is(200).at("/multicasts/0/referenceId"))
                .isEqualTo("first");
    }

    @Test
    void timerRingsAndRecurringReminderGoesOn() {
        User cook = user("kitchen", "cook");

        eventually(() ->
                assertThat(cook.inboxTexts()).containsExactlyInAnyOrder("The pasta is ready.", "Water the herbs."));

        assertThat(alertsOf(cook).at("/reminders/0/status")).isEqualTo("ON");
        assertThat(alertsOf(user("kitchen", "paused")).at("/timers/0/status")).isEqualTo("PAUSED");
        assertThat(alertsOf(user("parcel-locker", "alexa:echo")).at("/reminders/0/trigger/scheduledTime"))
                .isEqualTo("2040-01-01T08:00:00");
    }

    @Test
    void routineRuns() {
        eventually(() -> assertThat(user("rocket", "regular").inboxTexts()).containsExactly("3"));
    }

    @Test
    void listsKeepTheirItemsCursorsAndChangeIds() {
        String changes = "/v1/households/home/changes";
        assertThat(partner.get(changes).is(200).body().findValuesAsString("value"))
                .contains("tent");
        assertThat(partner.get(changes + "?cursor=" + release.clientValue("listCursor"))
                        .is(200)
                        .body()
                        .findValuesAsString("value"))
                .doesNotContain("tent");
        assertThat(partner.post(changes, RecordedScenario.newList("camping"))
                        .is(200)
                        .at("/results/0/outcome"))
                .isEqualTo("APPLIED");
    }

    @Test
    void mirrorResumesWithItsCredentialsAndLinks() {
        new User(partner, "remote", "local")
                .asSkill()
                .post("/v2/householdlists/camping/items", "{'value': 'lantern', 'status': 'active'}")
                .is(201);

        eventually(() -> assertThat(
                        partner.get("/v1/households/cottage/changes").body().findValuesAsString("value"))
                .containsExactlyInAnyOrder("tent", "lantern"));
        assertThat(partner.get("/v1/households/home/mirror").is(200).at("/refused/0/error"))
                .isEqualTo("ImmutableDataModification");
        anyone.post(
                        release.clientValue("mirrorEventsPath"),
                        "{'request': {'type': 'AlexaHouseholdListEvent.ListUpdated', 'body': {'listId': 'unknown'}}}")
                .is(200);
    }

    @Test
    void pendingDeliveriesAreSentAndKeepTheirEarlierTries() throws Exception {
        String skillEvents = "/v1/deliveries?skillId=remote&userId=pending";
        eventually(() ->
                assertThat(partner.get(skillEvents).at("/deliveries/0/state")).isEqualTo("DELIVERED"));
        assertThat(partner.get(skillEvents).at("/deliveries/0/tries/0/error")).contains("503");

        eventually(() -> assertThat(webhookCallsAbout("party")).isNotEmpty());
        PartnerServer.Call call = webhookCallsAbout("party").getFirst();
        String signature = new Webhook(release.clientValue("webhookSecret"))
                .sign(
                        call.headers().getFirst("webhook-id"),
                        Long.parseLong(call.headers().getFirst("webhook-timestamp")),
                        call.body());
        assertThat(call.headers().getFirst("webhook-signature")).contains(signature);
    }

    @Test
    void factsInTheOutboxesAreSentAndHandled() {
        eventually(() -> assertThat(user("kitchen", "outbox").inboxTexts()).containsExactly("The toast is ready."));
        eventually(() -> assertThat(webhookCallsAbout("garden")).isNotEmpty());
        eventually(() ->
                assertThat(platform.database().currentRows("dialog.outbox")).isEmpty());
        for (String table : List.of("events.dead_letters", "tasks.dead_letters")) {
            assertThat(platform.database().currentRows(table))
                    .hasSameSizeAs(platform.database().releasedRows().get(table));
        }
    }

    @Test
    void turnStoresNoClassName() {
        user("flights", "new").withIdempotencyKey("key").say("find a flight").is(200);

        assertThat(platform.database().currentRows())
                .allSatisfy(
                        (table, rows) -> assertThat(rows.toString()).as(table).doesNotContain("io.antiphon"));
    }

    @Test
    void routesRemain() {
        assertRemain(release, "routes", PublicNames.routes(anyone));
    }

    @Test
    void openApiNamesRemain() {
        assertRemain(release, "openapi", PublicNames.openApi(anyone));
    }

    /** Some metrics appear only after their first use, which the recorded timers and deliveries cause. */
    @Test
    void metricsRemain() {
        user("kitchen", "measured").launch().is(200);

        eventually(() -> assertRemain(release, "metrics", platform.metrics()));
    }

    private void assertColumnReadsAs(String table, String column, Class<?> type) {
        Stream<JsonNode> values = platform.database().releasedRows().get(table).stream()
                .map(row -> row.get(column))
                .filter(value -> !value.isNull());
        JsonMapper mapper = JsonMapper.shared();
        assertThat(values)
                .as("%s.%s", table, column)
                .isNotEmpty()
                .allSatisfy(value -> assertNothingLost(
                        value, Json.json(mapper.writeValueAsString(mapper.treeToValue(value, type)))));
    }

    private static Set<String> dialogFields(List<JsonNode> conversations, String userId) {
        return conversations.stream()
                .filter(row -> row.get("user_id").asString().equals(userId))
                .flatMap(row -> JsonValues.valuesOf(row.at("/state/dialog")).stream())
                .map(value -> value.substring(0, value.indexOf('=')))
                .collect(Collectors.toSet());
    }

    private List<PartnerServer.Call> webhookCallsAbout(String listId) {
        return platform.partnerServer().callsTo("/hook").stream()
                .filter(call ->
                        Json.json(call.body()).at("/data/listId").asString("").equals(listId))
                .toList();
    }

    private Response alertsOf(User user) {
        return operator.get(user.path() + "/alerts").is(200);
    }

    private User user(String skill, String id) {
        return new User(operator, skill, id);
    }

    private TestHttpClient withToken(String name) {
        return anyone.withToken(release.clientValue(name));
    }

    /** The platform may add a closing question to what the skill says. */
    private static void assertSays(Response reply, String beginning) {
        assertThat(reply.is(200).at("/text")).as(reply.text()).startsWith(beginning);
    }

    private static void eventually(ThrowingRunnable assertion) {
        await().atMost(UpgradedPlatform.TIMEOUT).pollDelay(Duration.ZERO).untilAsserted(assertion);
    }
}
