package io.antiphon.system.storage;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromM;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromN;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromSs;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.storage.MediaLink;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.PlatformSecret;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.User;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbException;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CommonPrefix;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.ObjectIdentifier;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.services.s3.model.S3Object;

class StorageTest {

    private static final String HOSTED_TABLE = "antiphon-user-data";
    private static final String HOSTED_BUCKET = "antiphon-hosted-bucket";

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();
    private final TestHttpClient asUser = user.asSkill();
    private final TestHttpClient asSkill = ANYONE.with(
            "Authorization",
            "Basic "
                    + Base64.getEncoder()
                            .encodeToString((skill.published().at("/clientId") + ":"
                                            + skill.published().at("/clientSecret"))
                                    .getBytes(UTF_8)));
    private final DynamoDbClient db = new AwsClients(asUser).dynamoDb();
    private final S3Client s3 = new AwsClients(asUser).s3();

    @AfterEach
    void stopSkill() {
        skill.close();
    }

    @Test
    void concurrentAdditionsAllCountAndOneConditionalWriteWins() throws InterruptedException {
        DynamoDbClient other = new AwsClients(asSkill).dynamoDb();
        List<Callable<String>> writers = IntStream.range(0, 16)
                .<Callable<String>>mapToObj(i -> () -> {
                    DynamoDbClient client = i % 2 == 0 ? db : other;
                    client.updateItem(update -> update.tableName("counts")
                            .key(id("all"))
                            .updateExpression("ADD plays :one")
                            .expressionAttributeValues(Map.of(":one", fromN("1"))));
                    try {
                        client.putItem(put -> put.tableName("counts")
                                .item(id("first"))
                                .conditionExpression("attribute_not_exists(id)"));
                        return "won";
                    } catch (ConditionalCheckFailedException e) {
                        return "lost";
                    }
                })
                .toList();
        try (var threads = Executors.newVirtualThreadPerTaskExecutor()) {
            assertThat(threads.invokeAll(writers)).map(Future::resultNow).containsOnlyOnce("won");
        }
        assertThat(get("counts", "all")).containsEntry("plays", fromN("16"));
    }

    @Test
    void itemsPutBeforeTheKeyIsKnownSurviveLearningIt() {
        for (String time : List.of("10", "-2.5", "9")) {
            db.putItem(put -> put.tableName("log").item(Map.of("userId", fromS("ann"), "timestamp", fromN(time))));
        }
        assertThat(db.scan(scan -> scan.tableName("log")).count()).isOne();

        assertThat(db.queryPaginator(query -> query.tableName("log")
                                .keyConditionExpression("userId = :u")
                                .expressionAttributeValues(Map.of(":u", fromS("ann")))
                                .scanIndexForward(false)
                                .limit(1))
                        .items())
                .map(item -> item.get("timestamp").n())
                .containsExactly("10", "9", "-2.5");

        db.deleteItem(delete -> delete.tableName("log").key(Map.of("userId", fromS("ann"), "timestamp", fromN("9"))));
        assertThat(db.describeTable(table -> table.tableName("log")).table().itemCount())
                .isEqualTo(2);
    }

    @Test
    void objectsAreStoredListedCopiedAndDeleted() {
        byte[] large = randomBytes(700_000);
        s3.putObject(
                put -> put.bucket("files")
                        .key("a/ü +1.bin")
                        .contentType("audio/mpeg")
                        .metadata(Map.of("by", "ann")),
                RequestBody.fromBytes(large));
        s3.copyObject(copy -> copy.sourceBucket("files")
                .sourceKey("a/ü +1.bin")
                .destinationBucket("files")
                .destinationKey("b"));
        s3.putObject(put -> put.bucket("files").key("a/2"), RequestBody.empty());

        assertThat(s3.getObjectAsBytes(get -> get.bucket("files").key("b")).asByteArray())
                .isEqualTo(large);
        var head = s3.headObject(get -> get.bucket("files").key("b"));
        assertThat(List.<Object>of(head.contentLength(), head.contentType(), head.metadata()))
                .containsExactly(700_000L, "audio/mpeg", Map.of("by", "ann"));
        assertThat(s3.listObjectsV2Paginator(list -> list.bucket("files").maxKeys(1))
                        .contents())
                .map(S3Object::key)
                .containsExactly("a/2", "a/ü +1.bin", "b");
        var folders = s3.listObjectsV2Paginator(
                list -> list.bucket("files").delimiter("/").maxKeys(1));
        assertThat(folders.commonPrefixes()).map(CommonPrefix::prefix).containsExactly("a/");
        assertThat(folders.contents()).map(S3Object::key).containsExactly("b");

        s3.deleteObject(delete -> delete.bucket("files").key("b"));
        s3.deleteObjects(delete -> delete.bucket("files")
                .delete(list ->
                        list.objects(ObjectIdentifier.builder().key("a/2").build())));
        assertThat(s3.listObjects(list -> list.bucket("files")).contents())
                .map(S3Object::key)
                .containsExactly("a/ü +1.bin");
        assertThatThrownBy(() -> text("files", "b")).isInstanceOf(NoSuchKeyException.class);
    }

    @Test
    void whatIsTooLargeIsRefusedWithItsSetting() {
        assertThatThrownBy(() -> db.putItem(put ->
                        put.tableName("notes").item(Map.of("id", fromS("a"), "text", fromS("x".repeat(410_000))))))
                .isInstanceOf(DynamoDbException.class)
                .hasMessageContaining("antiphon.storage.max-item");
        assertThatThrownBy(() -> s3.putObject(
                        put -> put.bucket("files").key("a"), RequestBody.fromBytes(new byte[(10 << 20) + 1])))
                .isInstanceOf(S3Exception.class)
                .hasMessageContaining("antiphon.storage.max-object");
    }

    @Test
    void aSkillAtItsLimitCanStillReplaceAndDelete() {
        RequestBody large = RequestBody.fromBytes(new byte[6 << 20]);
        s3.putObject(put -> put.bucket("files").key("a"), large);
        assertThatThrownBy(() -> s3.putObject(put -> put.bucket("files").key("b"), large))
                .hasMessageContaining("antiphon.storage.max-total");
        s3.putObject(put -> put.bucket("files").key("a"), large);
        s3.deleteObject(delete -> delete.bucket("files").key("a"));
        s3.putObject(put -> put.bucket("files").key("c"), large);
        assertThat(s3.listObjects(list -> list.bucket("files")).contents())
                .map(S3Object::key)
                .containsExactly("c");

        // A large object would slow down every later test that reads all stored rows.
        OPERATOR.delete(skill.path()).is(204);
    }

    @Test
    void storageBelongsToOneSkillAndGoesWithIt() {
        String secret = TestIds.unique("secret");
        db.putItem(put -> put.tableName("notes").item(id(secret)));
        try (var another = new StubSkill(OPERATOR)) {
            assertThat(new AwsClients(another.newUser().asSkill())
                            .dynamoDb()
                            .scan(scan -> scan.tableName("notes"))
                            .items())
                    .isEmpty();
        }
        assertThat(listTables(asSkill).is(200).text()).contains("notes");
        listTables(ANYONE).is(403);
        listTables(ANYONE.with("Authorization", "Basic YTpi")).is(403);

        OPERATOR.delete(skill.path()).is(204);
        assertThat(Platform.everythingStored()).doesNotContain(secret);
        publishWithMedia(Map.of());
        listTables(asUser).is(403);
    }

    @Test
    void whatIsKeyedByAUserIsExportedAndErasedWithThem() {
        String secret = TestIds.unique("secret");
        String amazonId = TestIds.unique("amzn1.ask.account");
        OPERATOR.put(user.path() + "/identities/alexa:" + amazonId, "{}").is(204);
        DynamoDbClient backend = new AwsClients(asSkill).dynamoDb();
        backend.updateItem(update -> update.tableName("notes")
                .key(id("USER#" + user.id()))
                .updateExpression("SET note = :n")
                .expressionAttributeValues(Map.of(":n", fromS(secret)))
                .returnValues("ALL_NEW"));
        db.putItem(put -> put.tableName("notes").item(id("shared")));
        s3.putObject(put -> put.bucket("files").key("users/" + amazonId + ".json"), RequestBody.fromString(secret));

        Response export = user.export();
        assertThat(export.at("/storage/items/0/item/note/S")).isEqualTo(secret);
        assertThat(Base64.getDecoder().decode(export.at("/storage/objects/0/base64")))
                .asString(UTF_8)
                .isEqualTo(secret);

        OPERATOR.delete(user.path()).is(204);
        assertThatThrownBy(() -> db.putItem(put -> put.tableName("notes").item(id(user.id()))))
                .hasMessageContaining("erased");
        assertThat(backend.scan(scan -> scan.tableName("notes")).items()).containsExactly(id("shared"));
        assertThat(Platform.everythingStored()).doesNotContain(secret);
    }

    @Test
    void erasingAUserWithAShortIdLeavesSharedDataAlone() {
        User one = skill.user("1");
        DynamoDbClient ones = new AwsClients(one.asSkill()).dynamoDb();
        db.putItem(put -> put.tableName("facts").item(id("1")));
        List.of("user#1", "level-1")
                .forEach(key -> ones.putItem(put -> put.tableName(HOSTED_TABLE).item(id(key))));
        db.putItem(put -> put.tableName(HOSTED_TABLE).item(id("level-1")));

        OPERATOR.delete(one.path()).is(204);
        assertThat(get("facts", "1")).isEqualTo(id("1"));
        assertThat(db.scan(scan -> scan.tableName(HOSTED_TABLE)).items()).containsExactly(id("level-1"));
    }

    @Test
    void recordsOfTheStandInAdaptersAreItemsAndObjects() {
        asUser.put("/v1/userdata", "{'dynamodb': {'wins': 1}, 's3:games/saves': {'level': 2}}")
                .is(204);
        skill.user("alexa:amzn1.bob")
                .asSkill()
                .put("/v1/userdata", "{'dynamodb': {'wins': 5}}")
                .is(204);
        List.of("a", "b", "c")
                .forEach(key -> db.putItem(put -> put.tableName(HOSTED_TABLE).item(id(key))));
        String save = "saves/" + user.id();

        assertThat(get(HOSTED_TABLE, "amzn1.bob")).containsEntry("attributes", fromM(Map.of("wins", fromN("5"))));
        assertThat(db.scanPaginator(scan -> scan.tableName(HOSTED_TABLE).limit(2))
                        .items())
                .map(item -> item.get("id").s())
                .containsExactlyInAnyOrder("a", "b", "c", "amzn1.bob", user.id());
        assertThat(text("games", save)).isEqualTo("{\"level\":2}");
        assertThat(s3.listObjectsV2(list -> list.bucket("games")).contents())
                .map(S3Object::key)
                .containsExactly(save);

        var withSet = Map.of("id", fromS(user.id()), "attributes", fromM(Map.of("badges", fromSs(List.of("gold")))));
        db.putItem(put -> put.tableName(HOSTED_TABLE).item(withSet));
        s3.putObject(put -> put.bucket("games").key(save), RequestBody.fromString("{\"level\": 3}"));
        assertThatThrownBy(() -> s3.putObject(put -> put.bucket("games").key(save), RequestBody.fromString("three")))
                .hasMessageContaining("must be a JSON object");
        assertThat(get(HOSTED_TABLE, user.id())).isEqualTo(withSet);
        assertThat(asUser.get("/v1/userdata").body())
                .isEqualTo(json("{'dynamodb': {'badges': ['gold']}, 's3:games/saves': {'level': 3}}"));

        db.deleteItem(delete -> delete.tableName(HOSTED_TABLE).key(id(user.id())));
        s3.deleteObject(delete -> delete.bucket("games").key(save));
        assertThat(asUser.get("/v1/userdata").body()).isEmpty();
        assertThat(get(HOSTED_TABLE, user.id())).isEmpty();
    }

    @Test
    void aTurnCanUseAnAdapterAndWriteItsRecordDirectly() {
        asUser.put("/v1/userdata", "{'dynamodb': {'wins': 1}}").is(204);
        skill.answers(call -> {
            call.platform()
                    .put("/v1/userdata", "{'dynamodb': {'wins': 10}, 'other': {}}")
                    .is(204);
            new AwsClients(call.platform())
                    .dynamoDb()
                    .updateItem(update -> update.tableName(HOSTED_TABLE)
                            .key(id(user.id()))
                            .updateExpression("ADD attributes.wins :one")
                            .expressionAttributeValues(Map.of(":one", fromN("1"))));
            return Answer.saying(call.platform().get("/v1/userdata").at("/dynamodb/wins"));
        });

        user.launch().says("11");
        assertThat(skill.calls()).hasSize(1);
        assertThat(asUser.get("/v1/userdata").body()).isEqualTo(json("{'dynamodb': {'wins': 11}, 'other': {}}"));
    }

    @Test
    void anInspectionShowsStorageCallsAndWhatIsNotSupported() {
        skill.answers(call -> {
            S3Client files = new AwsClients(call.platform()).s3();
            files.putObject(put -> put.bucket("files").key("noise"), RequestBody.fromBytes(randomBytes(500)));
            assertThatThrownBy(
                            () -> files.getObjectAcl(get -> get.bucket("files").key("noise")))
                    .isInstanceOf(S3Exception.class);
            call.platform()
                    .with("Content-Type", "application/x-www-form-urlencoded")
                    .send("POST", "/v1/aws/sns.us-east-1.amazonaws.com", "Action=Publish".getBytes(UTF_8))
                    .is(400);
            return Answer.saying(
                    files.headObject(head -> head.bucket("files").key("noise")).contentLength());
        });

        Response turn = simulate();
        assertThat(turn.at("/reply/text")).as(turn.text()).isEqualTo("500");
        assertThat(turn.text())
                .contains(
                        "PUT /v1/aws/files.s3.eu-west-1.amazonaws.com /noise",
                        "[binary data]",
                        "GetObjectAcl is not supported",
                        "SNS (sns.us-east-1.amazonaws.com) is not supported");
    }

    @Test
    void preSignedUrlsBecomeLinksToTheMediaFolder() {
        String sound = "0123456789".repeat(60_000);
        publishWithMedia(Map.of("media/door bell.mp3", sound.getBytes(UTF_8)));
        String bell = AwsClients.presign(clientSecret(), HOSTED_BUCKET, "Media/door bell.mp3", Duration.ofHours(1));
        String missing = AwsClients.presign(clientSecret(), HOSTED_BUCKET, "Media/gone.png", Duration.ofMinutes(1));
        skill.answers(call -> Answer.of("""
                'outputSpeech': {'type': 'SSML', 'ssml': '<speak>Ding <audio src="%s"/></speak>'},
                'card': {'type': 'Standard', 'title': 'Bell', 'text': 'Ding', 'image': {'smallImageUrl': '%s'}}
                """.formatted(bell.replace("&", "&amp;"), missing)));

        Response turn = simulate();
        assertThat(turn.body().get("reply").toString()).doesNotContain("amazonaws");
        assertThat(turn.body().at("/inspection/steps"))
                .filteredOn(step -> step.hasNonNull("error"))
                .singleElement()
                .satisfies(step -> {
                    assertThat(step.get("title").asString()).isEqualTo("Media Media/gone.png");
                    assertThat(step.get("error").asString()).contains("is missing", "media/gone.png");
                });
        ANYONE.get(linkTo("gone.png", turn)).isProblem(404, "no such file");

        String link = linkTo("door_bell.mp3", turn);
        Response whole = ANYONE.get(link).is(200);
        assertThat(whole.text()).isEqualTo(sound);
        assertThat(whole.headers().firstValue("Content-Type")).contains("audio/mpeg");
        assertThat(whole.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
        assertThat(whole.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("sandbox");
        assertThat(ANYONE.with("Range", "bytes=12-14").get(link).is(206).text()).isEqualTo("234");
        ANYONE.with("Range", "bytes=600000-").get(link).is(416);
        ANYONE.get(link.replace("/v1.", "/v1.A")).is(404);
        assertThat(text("any-bucket", "Media/door bell.mp3")).isEqualTo(sound);

        publishWithMedia(Map.of());
        ANYONE.get(link).is(404);
    }

    @Test
    void aForgedUrlGetsNoLinkAndTheTurnSucceeds() {
        s3.putObject(put -> put.bucket(HOSTED_BUCKET).key("ann"), RequestBody.fromString("private"));
        Duration life = Duration.ofHours(1);
        String guessed = AwsClients.presign("a-guess", HOSTED_BUCKET, "ann", life);
        String altered =
                AwsClients.presign(clientSecret(), HOSTED_BUCKET, "bob", life).replace("/bob?", "/ann?");
        skill.answers(call -> Answer.of(
                "'card': {'type': 'Simple', 'title': 'Echo', 'content': '%s %s'}".formatted(guessed, altered)));

        assertThat(simulate().body().get("reply").toString())
                .contains(guessed, altered)
                .doesNotContain(MediaLink.PATH);
    }

    @Test
    void anExpiredLinkIsRefused() {
        var encryptor = new Encryptor(new PlatformSecret(Platform.SECRET, List.of()));
        EncryptedText token = new MediaLink(1, HOSTED_BUCKET, "Media/bell.png", Instant.EPOCH).encrypt(encryptor);
        ANYONE.get(MediaLink.PATH + token.text() + "/bell.png").isProblem(403, "expired");
    }

    private String clientSecret() {
        return skill.published().at("/clientSecret");
    }

    private Response simulate() {
        return OPERATOR.post(skill.path() + "/simulations", "{'userId': '%s', 'launch': true}".formatted(user.id()))
                .is(200);
    }

    private void publishWithMedia(Map<String, byte[]> media) {
        var files = new HashMap<>(media);
        files.put("en-US.json", """
                {"interactionModel": {"languageModel": {"invocationName": "door bell", "intents": [{"name": "Ring", "samples": ["ring"]}]}}}
                """.getBytes(UTF_8));
        OPERATOR.send("PUT", skill.path() + "?endpoint=" + skill.endpoint(), Zips.of(files))
                .is(200);
    }

    private Map<String, AttributeValue> get(String table, String id) {
        return db.getItem(get -> get.tableName(table).key(id(id))).item();
    }

    private String text(String bucket, String key) {
        return s3.getObjectAsBytes(get -> get.bucket(bucket).key(key)).asUtf8String();
    }

    private static String linkTo(String file, Response turn) {
        return Pattern.compile(Pattern.quote(ANYONE.url()) + "(/v1/media/[\\w.-]+/" + file + ")")
                .matcher(turn.body().get("reply").toString())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static Response listTables(TestHttpClient api) {
        return api.with("X-Amz-Target", "DynamoDB_20120810.ListTables")
                .post("/v1/aws/dynamodb.us-east-1.amazonaws.com", "{}");
    }

    private static Map<String, AttributeValue> id(String id) {
        return Map.of("id", fromS(id));
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        new Random(1).nextBytes(bytes);
        return bytes;
    }
}
