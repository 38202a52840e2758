package io.antiphon.system.lists;

import static io.antiphon.system.lists.Member.LISTS;
import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.amazon.ask.model.RequestEnvelope;
import com.amazon.ask.model.services.DefaultApiConfiguration;
import com.amazon.ask.model.services.ServiceException;
import com.amazon.ask.model.services.listManagement.CreateListItemRequest;
import com.amazon.ask.model.services.listManagement.CreateListRequest;
import com.amazon.ask.model.services.listManagement.ListItemState;
import com.amazon.ask.model.services.listManagement.ListManagementServiceClient;
import com.amazon.ask.model.services.listManagement.ListState;
import com.amazon.ask.model.services.listManagement.UpdateListItemRequest;
import com.amazon.ask.model.services.listManagement.UpdateListRequest;
import com.amazon.ask.util.JacksonSerializer;
import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.AskSdkTransport;
import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ListApiTest {
    private final StubSkill skill = new StubSkill(OPERATOR, "larder");
    private final Member member = Member.of(skill.newUser());

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void officialJavaClientPassesEveryOperation() {
        var client = new ListManagementServiceClient(DefaultApiConfiguration.builder()
                .withApiEndpoint(ANYONE.url())
                .withSerializer(new JacksonSerializer())
                .withAuthorizationValue(token())
                .withApiClient(new AskSdkTransport(ANYONE))
                .build());

        String list = client.createList(CreateListRequest.builder()
                        .withName("Party")
                        .withState(ListState.ACTIVE)
                        .build())
                .getListId();
        assertThat(client.updateList(
                                list,
                                UpdateListRequest.builder()
                                        .withName("Feast")
                                        .withVersion(1L)
                                        .build())
                        .getVersion())
                .isEqualTo(2);
        assertThat(client.getListsMetadata()
                        .getLists()
                        .getLast()
                        .getStatusMap()
                        .getFirst()
                        .getUrl())
                .endsWith(list + "/active");
        String item = client.createListItem(
                        list,
                        CreateListItemRequest.builder()
                                .withValue("cake")
                                .withStatus(ListItemState.ACTIVE)
                                .build())
                .getId();
        client.updateListItem(
                list,
                item,
                UpdateListItemRequest.builder()
                        .withValue("cake")
                        .withStatus(ListItemState.COMPLETED)
                        .withVersion(1L)
                        .build());
        assertThat(client.getList(list, "completed").getItems()).containsExactly(client.getListItem(list, item));
        client.deleteListItem(list, item);
        client.deleteList(list);
        member.user().set("'permissions': []");
        assertThatThrownBy(client::getListsMetadata)
                .isInstanceOfSatisfying(
                        ServiceException.class,
                        e -> assertThat(e.getBody().toString()).contains("lists:read"));
    }

    @Test
    void officialNodeClientPassesEveryOperation() throws IOException {
        try (var node = new ChildProcess(
                RepositoryFiles.file("system-tests/src/test/node"),
                Map.of(),
                List.of("node", "lists.js", ANYONE.url(), token()))) {
            assertThat(node.exitCode()).as(node.output()).isZero();
            assertThat(node.output()).contains("passed");
        }
    }

    @Test
    void pageRouteTakesATrailingSlashAndAToken() {
        member.add(member.shopping(), "tea");
        String page = LISTS + member.shopping() + "/active";

        assertThat(member.api().get(page + "/").is(200).at("/items/0/value")).isEqualTo("tea");
        assertThat(member.api().get(page + "?nextToken=1_1").is(200).body().get("items"))
                .isEmpty();
        assertThat(type(member.api().get(page + "?nextToken=x"))).isEqualTo("400 InvalidInput");
    }

    @Test
    void nextLinkLeadsToTheSecondPage() {
        String changes = IntStream.range(0, 101)
                .mapToObj(i ->
                        "{'changeId': 'f%d', 'type': 'item', 'id': 'i%1$d', 'baseVersion': 0, 'listId': '%s', 'value': '%1$d'}"
                                .formatted(i, member.shopping()))
                .collect(Collectors.joining(","));
        member.push("filler", changes);

        Response first =
                member.api().get(LISTS + member.shopping() + "/active/").is(200);
        Response second = member.api().get("/" + first.at("/links/next")).is(200);

        assertThat(second.body().findValuesAsString("value")).containsExactly("0");
        assertThat(second.body().at("/links/next").isNull()).isTrue();
    }

    @Test
    void listIsSharedByItsHouseholdAcrossSkillsAndByNobodyElse() {
        String list = member.list("Party");
        member.add(list, "cake");

        try (var sibling = new StubSkill(OPERATOR);
                var foreign = new StubSkill(Platform.newPartner())) {
            assertThat(Member.in(member.householdId(), sibling.newUser()).values(list))
                    .containsExactly("cake");
            Member stranger = Member.of(skill.newUser());
            assertThat(type(stranger.api().get(LISTS + list + "/active"))).isEqualTo("403 Unauthorized");
            assertThat(type(stranger.api().post(LISTS + member.shopping() + "/items", "{'value': 'x'}")))
                    .isEqualTo("403 Unauthorized");
            assertThat(type(Member.in(
                                    member.householdId(),
                                    foreign.user(member.user().id()))
                            .api()
                            .get(LISTS + list + "/active")))
                    .isEqualTo("404 ObjectNotFound");
        }
    }

    @Test
    void readingAndWritingArePermittedApart() {
        member.user().set("'permissions': ['alexa::household:lists:write']");
        member.add(member.shopping(), "tea");
        assertThat(member.api().get(LISTS).is(403).at("/Message")).contains("lists:read");

        member.user().set("'permissions': ['alexa::household:lists:read']");
        assertThat(member.values(member.shopping())).containsExactly("tea");
        assertThat(type(member.api().post(LISTS, "{'name': 'x'}"))).isEqualTo("403 Unauthorized");
        assertThat(type(ANYONE.get(LISTS))).isEqualTo("403 Unauthorized");
    }

    @Test
    void tooManyCallsAreABadRequest() {
        int port = FreePorts.next();
        var gateway = Platform.anotherGateway(port, new SettableClock(), "antiphon.limits.list-calls-per-second=1");
        try (gateway) {
            TestHttpClient there =
                    new TestHttpClient("http://127.0.0.1:" + port, member.api().headers());

            assertThat(IntStream.range(0, 8)
                            .parallel()
                            .mapToObj(i -> there.get(LISTS))
                            .filter(response -> response.status() == 400))
                    .isNotEmpty()
                    .allMatch(response -> response.at("/message").equals("Rate exceeded"));
        }
    }

    @Test
    void sixEventsReachTheSkillAndAWebhook() {
        skill.answers(call -> StubSkill.Answer.of(""));
        var hooked = new CopyOnWriteArrayList<String>();
        String hook = "/v1/webhooks/" + TestIds.unique("lists");
        try (var receiver = new LoopbackHttpServer(exchange -> {
            hooked.add(
                    Json.MAPPER.readTree(exchange.getRequestBody()).get("type").asString());
            LoopbackHttpServer.answer(exchange, 204, "");
        })) {
            OPERATOR.put(
                            hook,
                            "{'url': '%s', 'kinds': ['list.*'], 'skillId': '%s'}".formatted(receiver.url(), skill.id()))
                    .is(200);
            String list = member.list("A");
            String path = member.add(list, "x");
            String item = path.substring(path.lastIndexOf('/') + 1);
            member.api().put(path, "{'value': 'y', 'version': 1}").is(200);
            member.push(
                    "app",
                    "{'changeId': '1', 'type': 'item', 'id': '%s', 'baseVersion': 2, 'listId': '%s'}"
                            .formatted(item, member.shopping()));
            member.add(list, "goes with its list");
            member.api().put(LISTS + list, "{'name': 'B', 'version': 1}").is(200);
            member.api().delete(LISTS + list).is(200);

            await().untilAsserted(() -> assertThat(skill.calls())
                    .extracting(call -> new JacksonSerializer()
                                    .deserialize(call.body(), RequestEnvelope.class)
                                    .getRequest()
                                    .getType()
                                    .replace("AlexaHouseholdListEvent.", "")
                            + (call.at("/request/body/listId").equals(list) ? " A" : " shopping")
                            + (call.body().contains(item) ? " x" : ""))
                    .containsExactly(
                            "ListCreated A",
                            "ItemsCreated A x",
                            "ItemsUpdated A x",
                            "ItemsDeleted A x",
                            "ItemsCreated shopping x",
                            "ItemsCreated A",
                            "ListUpdated A",
                            "ListDeleted A"));
            await().untilAsserted(() -> assertThat(hooked)
                    .containsExactly(
                            "list.created",
                            "list.items_created",
                            "list.items_updated",
                            "list.items_deleted",
                            "list.items_created",
                            "list.items_created",
                            "list.updated",
                            "list.deleted"));
        } finally {
            OPERATOR.delete(hook);
        }
    }

    @Test
    void listsAreExportedAndStayUntilTheLastMemberIsErasedFromTheirLastSkill() {
        String secret = TestIds.unique("caviar");
        member.add(member.shopping(), secret);
        try (var sibling = new StubSkill(OPERATOR)) {
            Member other = Member.in(member.householdId(), skill.newUser());
            Member elsewhere = Member.of(sibling.user(member.user().id()));
            assertThat(other.user().export().at("/lists/0/items/0/value")).isEqualTo(secret);

            OPERATOR.delete(other.user().path()).is(204);
            OPERATOR.delete(member.user().path()).is(204);
            assertThat(elsewhere.values(member.shopping())).containsExactly(secret);
            OPERATOR.delete(elsewhere.user().path()).is(204);

            assertThat(member.feed("").text()).doesNotContain(secret);
            assertThat(Platform.everythingStored()).doesNotContain(secret);
        }
    }

    @Test
    void linkedIdentityBringsItsListsAlong() {
        Member identity = Member.of(skill.user("bot-framework:" + TestIds.unique("x")));
        identity.add(identity.shopping(), "theirs");
        identity.add(identity.list("Party"), "cake");
        member.add(member.shopping(), "ours");

        OPERATOR.put(member.user().path() + "/identities/" + identity.user().id(), "{}")
                .is(204);

        await().untilAsserted(() -> assertThat(member.feed("").body().findValuesAsString("value"))
                .containsExactlyInAnyOrder("ours", "theirs", "cake"));
    }

    @Test
    void yamlSkillAsksForConsentAndWritesToTheHousehold() throws IOException {
        String id = TestIds.unique("shop");
        OPERATOR.send("PUT", "/v1/skills/" + id, Zips.of(RepositoryFiles.file("examples/shopping-list")))
                .is(200);
        var shopper = new User(OPERATOR, id, member.user().id());

        shopper.say("we need oat milk");
        shopper.say("yes");

        assertThat(member.values(member.shopping())).containsExactly("oat milk");
    }

    private String token() {
        return OPERATOR.post(member.user().path() + "/tokens", "{}").at("/accessToken");
    }

    private static String type(Response response) {
        return response.status() + " " + response.at("/type");
    }
}
