package io.antiphon.listing;

import io.antiphon.messages.lists.ListCall;
import static io.antiphon.messages.lists.ListCall.Operation.CREATE_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.CREATE_LIST;
import static io.antiphon.messages.lists.ListCall.Operation.DELETE_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.DELETE_LIST;
import static io.antiphon.messages.lists.ListCall.Operation.METADATA;
import static io.antiphon.messages.lists.ListCall.Operation.READ_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.UPDATE_ITEM;
import static io.antiphon.messages.lists.ListCall.Operation.UPDATE_LIST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ListsApiTest {
    private final Home home = new Home();

    @Test
    void defaultListsComeFirstAndTheirIdsDecode() {
        home.list("A");

        JsonNode lists = home.call(METADATA, "", "", "").get("lists");

        assertThat(lists.findValuesAsString("name")).containsExactly("Alexa shopping list", "Alexa to-do list", "A");
        assertThat(lists.findValuesAsString("listId").subList(0, 2))
                .allMatch(id -> id.matches("\\w+"))
                .extracting(id -> new String(Base64.getDecoder().decode(id), UTF_8).replaceFirst("\\w+", ""))
                .containsExactly("-SHOPPING_ITEM", "-TASK");
    }

    @Test
    void nameIsTrimmedKeepsItsCaseAndClashesOnlyWithActiveLists() {
        ObjectNode list = home.call(CREATE_LIST, "", "", "'name': '  Party ', 'state': 'archived'");
        String id = list.get("listId").asString();
        assertThat(list.get("name").asString() + " " + list.get("state").asString())
                .isEqualTo("Party active");
        assertThat(home.refusal(() -> home.list("PARTY "))).isEqualTo("409 NameConflict");

        home.call(UPDATE_LIST, id, "", "'state': 'archived', 'version': 1");
        home.list("party");

        assertThat(home.refusal(() -> home.call(UPDATE_LIST, id, "", "'state': 'active', 'version': 2")))
                .isEqualTo("409 NameConflict");
    }

    @Test
    void archivedListCanOnlyBeReadRevivedOrDeleted() {
        String list = home.list("Old");
        String item = home.item(list, "x");
        home.call(UPDATE_LIST, list, "", "'state': 'archived', 'version': '1'");

        assertThat(Stream.<Runnable>of(
                                () -> home.item(list, "y"),
                                () -> home.call(UPDATE_ITEM, list, item, "'value': 'y', 'version': 1"),
                                () -> home.call(DELETE_ITEM, list, item, ""),
                                () -> home.call(UPDATE_LIST, list, "", "'name': 'New', 'version': 2"))
                        .map(home::refusal))
                .containsOnly("403 ImmutableDataModification");
        assertThat(home.call(READ_ITEM, list, item, "").get("createdTime").asString())
                .isEqualTo("Thu Sep 07 10:46:30 UTC 2017");
        home.call(DELETE_LIST, list, "", "");
        assertThat(home.refusal(() -> home.call(READ_ITEM, list, item, ""))).isEqualTo("404 ObjectNotFound");
        assertThat(home.household.events())
                .extracting(event -> event.type().name())
                .containsExactly("LIST_CREATED", "ITEMS_CREATED", "LIST_UPDATED", "LIST_DELETED");
    }

    @Test
    void hundredActiveListsCountTheDefaultOnesAndARevivedOne() {
        String archived = home.list("first");
        home.call(UPDATE_LIST, archived, "", "'state': 'archived'");
        IntStream.range(0, 98).forEach(i -> home.list("l" + i));

        assertThat(home.refusal(() -> home.list("one more"))).isEqualTo("400 MaxLimitReached");
        assertThat(home.refusal(() -> home.call(UPDATE_LIST, archived, "", "'state': 'active'")))
                .isEqualTo("400 MaxLimitReached");
    }

    @Test
    void updateThatChangesNothingIsIgnoredAndAValueIsNotTrimmed() {
        String item = home.item(home.shopping, " Milk ");

        ObjectNode same =
                home.call(UPDATE_ITEM, home.shopping, item, "'value': ' Milk ', 'status': 'active', 'version': 1");

        assertThat(same.get("version") + same.get("value").asString()).isEqualTo("1 Milk ");
        assertThat(home.household.events()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    CREATE_LIST | custom   | 'name': '  '                        | 400 InvalidInput
    CREATE_LIST | custom   | 'name': 'LONG'                      | 400 InvalidInput
    CREATE_LIST | custom   | 'name': 'alexa SHOPPING list'       | 409 NameConflict
    UPDATE_LIST | custom   | 'state': 'completed'                | 400 InvalidInput
    UPDATE_LIST | custom   | 'name': 'B', 'version': 2           | 409 VersionConflict
    UPDATE_LIST | shopping | 'state': 'archived', 'version': 1   | 403 Unauthorized
    DELETE_LIST | shopping |                                     | 403 Unauthorized
    DELETE_LIST | none     |                                     | 404 ObjectNotFound
    PAGE        | custom   |                                     | 400 InvalidInput
    CREATE_ITEM | eC1UQVNL | 'value': 'x'                        | 403 Unauthorized
    CREATE_ITEM | custom   | 'value': ' '                        | 400 InvalidInput
    CREATE_ITEM | custom   | 'value': 5                          | 400 InvalidInput
    CREATE_ITEM | custom   | 'value': 'a\\u0000'                 | 400 InvalidInput
    CREATE_ITEM | custom   | 'value': 'LONG'                     | 400 InvalidInput
    CREATE_ITEM | custom   | 'value': 'x', 'status': 'archived'  | 400 InvalidInput
    UPDATE_ITEM | custom   | 'value': 'y'                        | 400 InvalidInput
    UPDATE_ITEM | custom   | 'value': 'y', 'version': 0          | 400 InvalidInput
    UPDATE_ITEM | custom   | 'value': 'y', 'version': 2          | 409 VersionConflict
    READ_ITEM   | shopping |                                     | 404 ObjectNotFound
    """)
    void badCallGetsItsErrorAndChangesNothing(ListCall.Operation operation, String list, String body, String refusal) {
        String custom = home.list("A");
        String item = home.item(custom, "x");
        String listId = Map.of("custom", custom, "shopping", home.shopping).getOrDefault(list, list);

        assertThat(home.refusal(() -> home.call(
                        operation, listId, item, requireNonNullElse(body, "").replace("LONG", "é".repeat(257)))))
                .isEqualTo(refusal);
    }

    @Test
    void itemsHaveALimitToo() {
        IntStream.range(0, 300).forEach(i -> home.item(home.shopping, "x"));

        assertThat(home.refusal(() -> home.call(CREATE_ITEM, home.shopping, "", "'value': 'x'")))
                .isEqualTo("400 MaxLimitReached");
    }

    @Test
    void inheritedItemIsKeptInAFullHousehold() {
        String first = home.item(home.shopping, "first");
        IntStream.range(1, 300).forEach(i -> home.item(home.shopping, "item " + i));
        assertThat(home.refusal(() -> home.item(home.shopping, "more"))).contains("MaxLimitReached");

        home.household.inherit(
                "theirs", home.household.live(first).orElseThrow().content(), home.household.now());

        assertThat(home.household.shelf().countItems()).isEqualTo(301);
    }
}
