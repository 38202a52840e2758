package io.antiphon.listsapi;

import static io.antiphon.messages.lists.ListApiCall.Operation.CREATE_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.CREATE_LIST;
import static io.antiphon.messages.lists.ListApiCall.Operation.DELETE_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.DELETE_LIST;
import static io.antiphon.messages.lists.ListApiCall.Operation.METADATA;
import static io.antiphon.messages.lists.ListApiCall.Operation.READ_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.UPDATE_ITEM;
import static io.antiphon.messages.lists.ListApiCall.Operation.UPDATE_LIST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.lists.ListApiCall;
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
    private final HouseholdListsFixture household = new HouseholdListsFixture();

    @Test
    void defaultListsComeFirstAndTheirIdsDecode() {
        household.list("A");

        JsonNode lists = household.call(METADATA, "", "", "").get("lists");

        assertThat(lists.findValuesAsString("name")).containsExactly("Alexa shopping list", "Alexa to-do list", "A");
        assertThat(lists.findValuesAsString("listId").subList(0, 2))
                .allMatch(id -> id.matches("\\w+"))
                .extracting(id -> new String(Base64.getDecoder().decode(id), UTF_8).replaceFirst("\\w+", ""))
                .containsExactly("-SHOPPING_ITEM", "-TASK");
    }

    @Test
    void nameIsTrimmedKeepsItsCaseAndClashesOnlyWithActiveLists() {
        ObjectNode list = household.call(CREATE_LIST, "", "", "'name': '  Party ', 'state': 'archived'");
        String id = list.get("listId").asString();
        assertThat(list.get("name").asString() + " " + list.get("state").asString())
                .isEqualTo("Party active");
        assertThat(household.error(() -> household.list("PARTY "))).isEqualTo("409 NameConflict");

        household.call(UPDATE_LIST, id, "", "'state': 'archived', 'version': 1");
        household.list("party");

        assertThat(household.error(() -> household.call(UPDATE_LIST, id, "", "'state': 'active', 'version': 2")))
                .isEqualTo("409 NameConflict");
    }

    @Test
    void archivedListCanOnlyBeReadRevivedOrDeleted() {
        String list = household.list("Old");
        String item = household.item(list, "x");
        household.call(UPDATE_LIST, list, "", "'state': 'archived', 'version': '1'");

        assertThat(Stream.<Runnable>of(
                                () -> household.item(list, "y"),
                                () -> household.call(UPDATE_ITEM, list, item, "'value': 'y', 'version': 1"),
                                () -> household.call(DELETE_ITEM, list, item, ""),
                                () -> household.call(UPDATE_LIST, list, "", "'name': 'New', 'version': 2"))
                        .map(household::error))
                .containsOnly("403 ImmutableDataModification");
        assertThat(household.call(READ_ITEM, list, item, "").get("createdTime").asString())
                .isEqualTo("Thu Sep 07 10:46:30 UTC 2017");
        household.call(DELETE_LIST, list, "", "");
        assertThat(household.error(() -> household.call(READ_ITEM, list, item, "")))
                .isEqualTo("404 ObjectNotFound");
        assertThat(household.household.events())
                .extracting(event -> event.type().name())
                .containsExactly("LIST_CREATED", "ITEMS_CREATED", "LIST_UPDATED", "LIST_DELETED");
    }

    @Test
    void hundredActiveListsCountTheDefaultOnesAndARevivedOne() {
        String archived = household.list("first");
        household.call(UPDATE_LIST, archived, "", "'state': 'archived'");
        IntStream.range(0, 98).forEach(i -> household.list("l" + i));

        assertThat(household.error(() -> household.list("one more"))).isEqualTo("400 MaxLimitReached");
        assertThat(household.error(() -> household.call(UPDATE_LIST, archived, "", "'state': 'active'")))
                .isEqualTo("400 MaxLimitReached");
    }

    @Test
    void updateThatChangesNothingIsIgnoredAndAValueIsNotTrimmed() {
        String item = household.item(household.shopping, " Milk ");

        ObjectNode same = household.call(
                UPDATE_ITEM, household.shopping, item, "'value': ' Milk ', 'status': 'active', 'version': 1");

        assertThat(same.get("version") + same.get("value").asString()).isEqualTo("1 Milk ");
        assertThat(household.household.events()).hasSize(1);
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
    void badCallGetsItsErrorAndChangesNothing(ListApiCall.Operation operation, String list, String body, String error) {
        String custom = household.list("A");
        String item = household.item(custom, "x");
        String listId = Map.of("custom", custom, "shopping", household.shopping).getOrDefault(list, list);

        assertThat(household.error(() -> household.call(
                        operation, listId, item, requireNonNullElse(body, "").replace("LONG", "é".repeat(257)))))
                .isEqualTo(error);
    }

    @Test
    void itemsHaveALimitToo() {
        IntStream.range(0, 300).forEach(i -> household.item(household.shopping, "x"));

        assertThat(household.error(() -> household.call(CREATE_ITEM, household.shopping, "", "'value': 'x'")))
                .isEqualTo("400 MaxLimitReached");
    }

    @Test
    void inheritedItemIsKeptInAFullHousehold() {
        String first = household.item(household.shopping, "first");
        IntStream.range(1, 300).forEach(i -> household.item(household.shopping, "item " + i));
        assertThat(household.error(() -> household.item(household.shopping, "more")))
                .contains("MaxLimitReached");

        household.household.insertIgnoringLimits(
                "theirs", household.household.findLive(first).orElseThrow().content(), household.household.now());

        assertThat(household.household.store().countItems()).isEqualTo(301);
    }
}
