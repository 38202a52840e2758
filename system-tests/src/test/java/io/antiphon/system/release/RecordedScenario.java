package io.antiphon.system.release;

import static io.antiphon.testing.channel.FakePlatforms.AMAZON;
import static io.antiphon.testing.channel.FakePlatforms.MICROSOFT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.User;
import io.antiphon.testing.channel.FakeMicrosoft;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Uses a running release through its HTTP API, so that it sends every type of message and fills every table.
 * {@link ReleasedDataTest} continues from the state that this class leaves.
 */
final class RecordedScenario {
    private static final String TIMERS = "'alexa::alerts:timers:skill:readwrite'";
    private static final String REMINDERS = "'alexa::alerts:reminders:skill:readwrite'";
    private static final String LISTS = "'alexa::household:lists:read', 'alexa::household:lists:write'";
    private static final String NOTIFICATIONS = "'alexa::devices:all:notifications:write'";
    private static final String COUNTDOWN = "{'name': 'countdown.CountDown', 'version': '1', 'input': {'from': 3}}";

    private final TestHttpClient anyone;
    private final TestHttpClient operator;
    private final PartnerServer server;
    private final ObjectNode clientValues = Json.object("{}");
    private TestHttpClient partner;

    RecordedScenario(TestHttpClient anyone, String adminKey, PartnerServer server) {
        this.anyone = anyone;
        this.operator = anyone.withKey(adminKey);
        this.server = server;
    }

    /** Returns the keys, tokens and links that the release gave to its clients. */
    ObjectNode clientValues() {
        return clientValues;
    }

    void run() {
        createPartner();
        publishSkills();
        createWebhook();
        // This step moves the clock by hours, so it comes before all state that must not expire.
        letTimePass();
        useChannels();
        sendNotifications();
        manageAlerts();
        manageLists();
        manageTasks();
        manageUsers();
        openConversations();
        scheduleWork();
        issueTokensAndLinks();
        leaveRetriesPending();
    }

    /** Causes facts in three services. The recorder stops the outbox relays first, so the facts stay in the outboxes. */
    void causeFacts() {
        User user = user("kitchen", "outbox");
        user.set("'permissions': [" + TIMERS + "]").is(200);
        createTimer(user, "PT1S", "toast");
        operator.post("/v1/households/outbox/changes", newList("garden")).is(200);
    }

    private void createPartner() {
        String first = operator.post("/v1/partners", "{'partnerId': 'orchard', 'name': 'Orchard'}")
                .is(201)
                .at("/apiKey");
        String keys = "/v1/partners/orchard/keys";
        String rotated = operator.post(keys + "/first/rotate", "{'overlap': 'PT12H'}")
                .is(200)
                .at("/apiKey");
        String revoked = operator.post(keys, "{'keyId': 'revoked'}").is(201).at("/apiKey");
        operator.delete(keys + "/revoked").is(204);
        clientValues.put("partnerKey", rotated).put("previousPartnerKey", first).put("revokedPartnerKey", revoked);
        partner = anyone.withKey(rotated);
    }

    private void publishSkills() {
        for (String example : List.of("countdown", "rocket", "kitchen", "parcel-locker", "flights")) {
            Response published = operator.send(
                            "PUT", "/v1/skills/" + example, Zips.of(RepositoryFiles.file("examples/" + example)))
                    .is(200);
            if (example.equals("parcel-locker")) {
                clientValues
                        .put("clientId", published.at("/clientId"))
                        .put("clientSecret", published.at("/clientSecret"));
            }
        }
        byte[] model = bytes("""
                {"interactionModel": {"languageModel": {"invocationName": "obst", "intents": [
                  {"name": "CountIntent", "slots": [{"name": "fruit", "type": "Fruit"}], "samples": ["zähle {fruit}"]},
                  {"name": "MenuIntent", "samples": ["was gibt es"]}, {"name": "AccountIntent", "samples": ["mein konto"]}],
                  "types": [{"name": "Fruit", "values": [{"name": {"value": "apfel"}}]}]}}}""");
        byte[] manifest = bytes("""
                {"manifest": {"permissions": [{"name": "alexa::household:lists:read"}], "events": {"subscriptions": [
                  {"eventName": "SKILL_PERMISSION_ACCEPTED"}, {"eventName": "ITEMS_CREATED"}]}}}""");
        byte[] script = bytes("""
                accountLinking: {authorizationUrl: "%1$s/authorize", accessTokenUrl: "%1$s/token", clientId: shop, clientSecret: secret}
                on:
                  launch: {say: greeting}
                  CountIntent: {add: {skill.sold: 1, user.bought: 1}, say: "{{user.bought}} von {{skill.sold}}."}
                  AccountIntent: {needs: account, say: "Konto {{accessToken}}."}
                  MenuIntent: {say: {message: Was darf es sein?, list: {items: [{key: a, title: Apfel}, {key: b, title: Birne}]}}}
                  selected: "Also {{event.key}}."
                replies:
                  greeting: Guten Tag.
                """.formatted(server.url()));
        byte[] shop = Zips.of(Map.of("models/de-DE.json", model, "skill.yaml", script));
        operator.send("PUT", "/v1/skills/shop", shop).is(200);
        operator.put("/v1/skills/shop/replies/de", "{'greeting': 'Willkommen im Laden.'}")
                .is(200);
        operator.get("/v1/skills/shop/replies").is(200);

        byte[] remote = Zips.of(Map.of("models/de-DE.json", model, "skill.json", manifest));
        String previous = partner.send("PUT", "/v1/skills/remote?endpoint=" + server.url() + "/skill", remote)
                .is(200)
                .at("/clientSecret");
        String current = partner.post("/v1/skills/remote/secret", "{'overlap': 'PT12H'}")
                .is(200)
                .at("/clientSecret");
        clientValues.put("remoteSkillSecret", current).put("previousRemoteSkillSecret", previous);
        partner.get("/v1/skills").is(200);
        partner.get("/v1/skills/remote").is(200);
        partner.get("/v1/skills/remote/permissions").is(200);

        operator.send("PUT", "/v1/skills/removed", shop).is(200);
        operator.delete("/v1/skills/removed").is(204);
    }

    private void createWebhook() {
        String body = "{'url': '" + server.url() + "/hook', 'kinds': ['inbox.item_added', 'list.created']}";
        operator.put("/v1/webhooks/removed", body).is(200);
        operator.delete("/v1/webhooks/removed").is(204);
        operator.put("/v1/webhooks/backend", body).is(200);
        clientValues.put(
                "webhookSecret",
                operator.post("/v1/webhooks/backend/secret", "{}").is(200).at("/secret"));
        operator.get("/v1/webhooks").is(200);
    }

    /** Lets a conversation expire, a reminder ring, a routine run and a delivery fail. */
    private void letTimePass() {
        User early = user("kitchen", "early");
        early.set("'permissions': [" + REMINDERS + "]").is(200);
        early.launch().is(200);
        createDailyReminder(early, "Open the window.");
        saveDailyRoutine(user("rocket", "early"));
        server.setDown(true);
        advanceClock("PT10M");
        waitUntil(() ->
                !early.inbox().isEmpty() && !user("rocket", "early").inbox().isEmpty());
        waitUntil(
                () -> operator.get("/v1/deliveries").body().findValues("error").size() == 2);
        advanceClock("PT2H");
        waitUntil(() -> operator.get("/v1/deliveries?state=FAILED")
                        .body()
                        .get("deliveries")
                        .size()
                == 2);
        server.setDown(false);
        String delivery = "/v1/deliveries/" + operator.get("/v1/deliveries").at("/deliveries/0/id");
        operator.post(delivery + "/replay", "{}").is(202);
        waitUntil(() -> operator.get(delivery).at("/state").equals("DELIVERED"));
    }

    private void useChannels() {
        String channels = "/v1/skills/parcel-locker/channels/";
        operator.put(channels + "alexa", "{'applicationIds': ['amzn1.ask.skill.parcel']}")
                .is(204);
        operator.put(channels + "web-chat", "{'origins': ['https://shop.example.com']}")
                .is(204);
        operator.put(channels + "bot-framework", "{'appId': 'bot', 'appPassword': '" + FakeMicrosoft.PASSWORD + "'}")
                .is(204);
        operator.put(channels + "dialogflow-es", "{'headers': {'X-Secret': 'a header that only the agent knows'}}")
                .is(204);
        operator.put(
                        channels + "dialogflow-cx",
                        "{'basic': {'username': 'agent', 'password': 'a password of the agent'}}")
                .is(204);
        operator.put(channels + "google-actions", "{'projectId': 'parcel-project'}")
                .is(204);

        callAsBot("chatter");
        callAsBot("linked");
        operator.put(
                        user("parcel-locker", "merged").path() + "/identities/bot-framework:webchat:linked",
                        "{'keep': 'USER'}")
                .is(204);
        callAsAlexa("'session': {'new': true, 'sessionId': 'session', 'attributes': {}},", "'type': 'LaunchRequest'");
        callAsAlexa("", "'type': 'Reminders.ReminderCreated', 'body': {'alertToken': 'at-amazon'}");
        callAsAlexa("", "'type': 'Reminders.ReminderUpdated', 'body': {'alertToken': 'at-amazon', 'status': 'ON'}");

        String turn = "{'userId': 'simulated', 'text': 'zähle apfel'}";
        partner.post("/v1/skills/remote/simulations?channel=dialogflow-es", turn)
                .is(200);
        partner.put("/v1/skills/remote/channels/web-chat", "{'origins': ['*']}").is(204);
        anyone.withToken(chatToken(new User(partner, "remote", "streamed")))
                .with("Accept", "text/event-stream")
                .post("/v1/skills/remote/channels/web-chat", "{'text': 'zähle apfel'}")
                .is(200);
    }

    private void callAsBot(String userId) {
        String activity = """
                {'type': 'message', 'id': '1', 'channelId': 'webchat', 'serviceUrl': '%s', 'locale': 'en-US', 'localTimezone': 'Europe/Rome',
                 'text': 'what is my code', 'from': {'id': '%2$s'}, 'recipient': {'id': 'bot'}, 'conversation': {'id': '%2$s'}}""".formatted(MICROSOFT.serviceUrl(), userId);
        anyone.withToken(MICROSOFT.keys().sign(MICROSOFT.claimsFor("bot")))
                .post("/v1/skills/parcel-locker/channels/bot-framework", activity)
                .is(200);
    }

    private void callAsAlexa(String session, String request) {
        byte[] body = bytes(Json.json("""
                {'version': '1.0', %s 'context': {'System': {'application': {'applicationId': 'amzn1.ask.skill.parcel'},
                  'user': {'userId': 'echo'}, 'device': {'deviceId': 'echo', 'supportedInterfaces': {}}, 'apiEndpoint': '%s', 'apiAccessToken': 'token'}},
                 'request': {%s, 'requestId': '%s', 'timestamp': '%s', 'locale': 'en-US'}}""".formatted(session, server.url(), request, UUID.randomUUID(), Instant.now()))
                .toString());
        AMAZON.signer()
                .sign(anyone, body)
                .send("POST", "/v1/skills/parcel-locker/channels/alexa", body)
                .is(200);
    }

    private void sendNotifications() {
        User reader = user("parcel-locker", "reader");
        User chatter = user("parcel-locker", "bot-framework:webchat:chatter");
        reader.set("'permissions': [" + NOTIFICATIONS + "], 'tester': true").is(200);
        chatter.set("'permissions': [" + NOTIFICATIONS + "]").is(200);
        publishEvent("first", 1, "{'type': 'Multicast'}");
        waitUntil(() -> reader.inbox().size() == 1 && MICROSOFT.postedBy("bot").size() == 3);
        operator.get("/v1/skills/parcel-locker/multicasts").is(200);
        operator.post(
                        "/v1/skills/parcel-locker/simulations?channel=dialogflow-es",
                        "{'userId': 'reader', 'text': 'what is my code'}")
                .is(200);
        operator.post(
                        reader.path() + "/inbox/read",
                        "{'ids': [" + reader.inbox().getFirst().get("id") + "]}")
                .is(204);

        publishEvent("removed", 2, "{'type': 'Unicast', 'payload': {'user': 'reader'}}");
        operator.delete(reader.path() + "/inbox/"
                        + reader.inbox().getFirst().get("id").asString())
                .is(204);
        publishEvent("second", 3, "{'type': 'Unicast', 'payload': {'user': 'reader'}}");
        skillBackend("alexa:skill_messaging")
                .post("/v1/skillmessages/users/reader", "{'data': {'code': '4711'}}")
                .is(202);
    }

    private void publishEvent(String referenceId, int locker, String audience) {
        Instant now = platformTime();
        skillBackend("alexa::proactive_events")
                .post("/v1/proactiveEvents", """
                        {'timestamp': '%s', 'expiryTime': '%s', 'referenceId': '%s', 'relevantAudience': %s,
                         'event': {'name': 'Parcel.Ready', 'payload': {'locker': %d, 'size': 'S'}}}""".formatted(
                                now, now.plus(Duration.ofHours(12)), referenceId, audience, locker))
                .is(202);
    }

    private TestHttpClient skillBackend(String scope) {
        String form = "grant_type=client_credentials&scope=%s&client_id=%s&client_secret=%s"
                .formatted(
                        scope,
                        clientValues.get("clientId").asString(),
                        clientValues.get("clientSecret").asString());
        String token = anyone.with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "/auth/o2/token", bytes(form))
                .is(200)
                .at("/access_token");
        clientValues.put("token for " + scope, token);
        return anyone.withToken(token);
    }

    private void manageAlerts() {
        User user = user("kitchen", "paused");
        user.set("'permissions': [" + TIMERS + "]").is(200);
        String rung = createTimer(user, "PT1S", "tea");
        waitUntil(() -> !user.inbox().isEmpty());
        operator.post(user.path() + "/alerts/" + rung + "/snooze", "{'duration': 'PT1H'}")
                .is(204);
        operator.delete(user.path() + "/alerts/" + rung).is(204);
        user.asSkill()
                .post("/v1/alerts/timers/" + createTimer(user, "PT1H", "stew") + "/pause", "{}")
                .is(200);
    }

    private void manageLists() {
        User local = new User(partner, "remote", "local");
        User distant = new User(partner, "remote", "distant");
        local.set("'householdId': 'home', 'permissions': [" + LISTS + "]").is(200);
        distant.set("'householdId': 'cottage', 'permissions': [" + LISTS + "]").is(200);
        partner.post("/v1/households/home/changes", newList("camping")).is(200);
        for (String item : List.of("tent", PartnerServer.REJECTED_ITEM)) {
            local.asSkill()
                    .post("/v2/householdlists/camping/items", "{'value': '" + item + "', 'status': 'active'}")
                    .is(201);
        }
        clientValues.put(
                "listCursor", partner.get("/v1/households/home/changes").is(200).at("/cursor"));

        String token = partner.post(distant.path() + "/tokens", "{}").is(200).at("/accessToken");
        String mirror = "{'url': '" + server.url() + "', 'accessToken': '" + token + "'}";
        clientValues.put(
                "mirrorEventsPath",
                partner.put("/v1/households/home/mirror", mirror).is(200).at("/eventsPath"));
        waitUntil(() -> partner.get("/v1/households/home/mirror").at("/idle").equals("true"));

        partner.put("/v1/households/erased/mirror", "{'url': '" + server.url() + "/nothing', 'accessToken': 'token'}")
                .is(200);
        partner.delete("/v1/households/erased/mirror").is(204);
        partner.delete("/v1/households/erased").is(204);
    }

    private void manageTasks() {
        operator.get("/v1/tasks?keywords=count").is(200);
        operator.get("/v1/tasks/countdown.CountDown/versions/1").is(200);
        User user = user("rocket", "landed");
        List.of("lift off", "yes", "next", "next")
                .forEach(words -> user.say(words).is(200));
        waitUntil(() -> operator.get(user.path() + "/connections").text().contains("COMPLETED"));
        operator.delete(user("rocket", "early").path() + "/routines/morning").is(204);
        // A task with no named provider makes dialog-service search the catalogue.
        operator.post(
                user("rocket", "printing").path() + "/connections",
                "{'task': {'name': 'AMAZON.PrintPDF', 'version': '1', 'input': {'title': 'Map', 'url': 'https://example.com/map.pdf'}}}");
    }

    private void manageUsers() {
        User customer = user("shop", "customer");
        customer.set("""
                'permissions': ['alexa::profile:given_name:read'], 'timeZone': 'Europe/Berlin', 'locale': 'de-DE',
                'distanceUnits': 'METRIC', 'temperatureUnit': 'CELSIUS', 'householdId': 'family',
                'profile': {'name': 'Example User', 'givenName': 'Example', 'email': 'user@example.com',
                  'mobileNumber': {'countryCode': '+49', 'phoneNumber': '5550100'},
                  'address': {'addressLine1': 'Example Street 1', 'city': 'Berlin', 'postalCode': '10115', 'countryCode': 'DE'}}""").is(200);
        customer.say("zähle apfel").is(200);
        anyone.get(linkCallback(customer)).is(200);
        customer.say("mein konto").is(200);
        customer.asSkill()
                .get("/v2/accounts/~current/settings/Profile.givenName")
                .is(200);
        for (String identity : List.of("alexa:linked", "alexa:unlinked")) {
            operator.put(customer.path() + "/identities/" + identity, "{'keep': 'USER'}")
                    .is(204);
        }
        operator.delete(customer.path() + "/identities/alexa:unlinked").is(204);
        clientValues.set("customerExport", customer.export().body());

        anyone.post(consentPage("consenting"), "{}").is(200);

        User erased = user("shop", "erased");
        erased.asSkill().put("/v1/userdata", "{'bought': 7}").is(204);
        clientValues.put("erasedUserToken", userToken(erased));
        operator.delete(erased.path()).is(204);
    }

    /** Leaves a conversation open in each kind of state that is stored. */
    private void openConversations() {
        User diner = user("table-booking", "diner");
        diner.say("book a table").is(200);
        diner.say("just the two of us").says("On which day?");

        User traveller = user("flights", "traveller");
        traveller.say("find a flight from Berlin to Paris on May 5th 2040").is(200);
        traveller.say("yes").says("How many seats?");

        user("rocket", "asked").say("lift off").is(200);
        user("rocket", "flying").say("lift off").is(200);
        user("rocket", "flying").say("yes").says("2");
        operator.post(user("rocket", "sent").path() + "/connections", "{'task': " + COUNTDOWN + "}")
                .says("3");

        user("kitchen", "undecided").say("pasta timer for ten minutes").is(200);
        user("shop", "choosing").say("was gibt es").is(200);
        new User(partner, "remote", "counting").say("zähle apfel").says("Turn 1, total 1.");
        clientValues.set(
                "storedAnswer",
                user("shop", "retrying")
                        .withIdempotencyKey("first-try")
                        .say("zähle apfel")
                        .is(200)
                        .body());
    }

    /** Everything here is due five minutes after the recording. */
    private void scheduleWork() {
        User cook = user("kitchen", "cook");
        cook.set("'permissions': [" + TIMERS + ", " + REMINDERS + "]").is(200);
        createTimer(cook, "PT5M", "pasta");
        createDailyReminder(cook, "Water the herbs.");
        saveDailyRoutine(user("rocket", "regular"));
    }

    private void issueTokensAndLinks() {
        User visitor = user("rocket", "visitor");
        String quickLink = operator.post(
                        visitor.path() + "/quick-links", "{'task': {'name': 'countdown.CountDown', 'version': '1'}}")
                .is(200)
                .at("/path");
        anyone.get(quickLink + "?from=4").is(200);
        clientValues
                .put("quickLink", quickLink)
                .put("consentPage", consentPage("invited"))
                .put("userToken", userToken(user("shop", "customer")))
                .put("chatToken", chatToken(user("parcel-locker", "reader")));
    }

    /** Leaves a webhook call, a skill event and a read of the mirror waiting for the partner's server. */
    private void leaveRetriesPending() {
        waitUntil(() -> operator.get("/v1/deliveries?state=PENDING")
                .body()
                .get("deliveries")
                .isEmpty());
        server.setDown(true);
        operator.post("/v1/households/pending/changes", newList("party")).is(200);
        new User(partner, "remote", "pending")
                .set("'permissions': [" + LISTS + "]")
                .is(200);
        anyone.post(
                        clientValues.get("mirrorEventsPath").asString(),
                        "{'request': {'type': 'AlexaHouseholdListEvent.ItemsCreated', 'body': {'listId': 'unknown', 'listItemIds': ['item']}}}")
                .is(200);
        for (TestHttpClient owner : List.of(operator, partner)) {
            waitUntil(() -> owner.get("/v1/deliveries?state=PENDING").body().findValue("error") != null);
        }
        waitUntil(() -> partner.get("/v1/households/home/mirror").body().hasNonNull("error"));
    }

    private String linkCallback(User user) {
        String query = URI.create(user.say("mein konto").at("/card/url")).getRawQuery();
        return "/link/callback?code=code&state=" + query.replaceFirst(".*state=([^&]*).*", "$1");
    }

    /** Makes the remote skill send a card that asks for a permission, and returns the path of the card's link. */
    private String consentPage(String userId) {
        Response reply = new User(partner, "remote", userId).say("mein konto");
        return URI.create(reply.at("/card/url")).getRawPath();
    }

    private String createTimer(User user, String duration, String label) {
        return user.asSkill()
                .post("/v1/alerts/timers", """
                        {'duration': '%s', 'timerLabel': '%2$s', 'triggeringBehavior': {'notificationConfig': {'playAudible': true},
                          'operation': {'type': 'ANNOUNCE', 'textToAnnounce': [{'locale': 'en-US', 'text': 'The %2$s is ready.'}]}}}""".formatted(duration, label))
                .is(200)
                .at("/id");
    }

    private void createDailyReminder(User user, String text) {
        user.asSkill()
                .post("/v1/alerts/reminders", """
                {'trigger': {'type': 'SCHEDULED_ABSOLUTE', %s}, 'pushNotification': {'status': 'ENABLED'},
                 'alertInfo': {'spokenInfo': {'content': [{'locale': 'en-US', 'text': '%s'}]}}}""".formatted(dailyInFiveMinutes(), text))
                .is(200);
    }

    private void saveDailyRoutine(User user) {
        operator.put(user.path() + "/routines/morning", "{'task': " + COUNTDOWN + ", " + dailyInFiveMinutes() + "}")
                .is(200);
    }

    private String dailyInFiveMinutes() {
        ZonedDateTime due = platformTime().plus(Duration.ofMinutes(5)).atZone(ZoneId.of("Asia/Tokyo"));
        return "'timeZoneId': 'Asia/Tokyo', 'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=%d;BYMINUTE=%d']}"
                .formatted(due.getHour(), due.getMinute());
    }

    static String newList(String name) {
        return "{'clientId': 'phone', 'changes': [{'changeId': '1', 'type': 'list', 'id': '%1$s', 'baseVersion': 0, 'name': '%1$s'}]}"
                .formatted(name);
    }

    private static String userToken(User user) {
        return user.api().post(user.path() + "/tokens", "{}").is(200).at("/accessToken");
    }

    private static String chatToken(User user) {
        return user.api().post(user.path() + "/chat-tokens", "{}").is(200).at("/accessToken");
    }

    private User user(String skill, String id) {
        return new User(operator, skill, id);
    }

    private Instant platformTime() {
        return Instant.parse(operator.get("/v1/dev/clock").is(200).at("/now"));
    }

    private void advanceClock(String duration) {
        operator.post("/v1/dev/clock", "{'advance': '" + duration + "'}").is(200);
    }

    static void waitUntil(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(20)).until(condition);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
