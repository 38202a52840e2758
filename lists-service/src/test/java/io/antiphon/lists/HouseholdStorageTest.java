package io.antiphon.lists;

import static io.antiphon.lists.ListsClient.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.messages.dialog.HouseholdEnded;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messages.lists.ListApiCall.Operation;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HouseholdStorageTest {

    private final ListsClient household = new ListsClient();

    @Test
    void eachItemComesOnceAlthoughOthersAreWrittenBetweenPages() {
        household.fill(101);

        JsonNode first = household.page(household.shopping, null);
        household.add(household.shopping, "newer");
        household.call(Operation.DELETE_ITEM, household.shopping, "i1", "");
        JsonNode second =
                household.page(household.shopping, ListApiCall.nextToken(first).orElseThrow());

        assertThat(first.findValuesAsString("value"))
                .hasSize(100)
                .startsWith("100", "99")
                .endsWith("1");
        assertThat(second.findValuesAsString("value")).containsExactly("0");
        assertThat(second.at("/links/next").isNull()).isTrue();
        assertThat(SERVICE.assertRejects(
                                household.request(ListApiCall.page(household.shopping, false, "x")), 400, "nextToken")
                        .code())
                .isEqualTo("InvalidInput");
    }

    @Test
    void listsOfAnEndedHouseholdMergeIntoThoseOfItsHeir() {
        var ended = new ListsClient();
        ended.add(ended.shopping, "theirs");
        ended.add(ended.createList("Party"), "cake");
        household.add(household.shopping, "ours");

        SERVICE.publish(new HouseholdEnded(ended.ref, household.ref.householdId()));

        assertThat(new SyncingApp(household).pull().contents())
                .contains(
                        "Alexa shopping list: ours active", "Alexa shopping list: theirs active", "Party: cake active");
        assertThat(new SyncingApp(ended).pull().all("item")).isEmpty();
    }
}
