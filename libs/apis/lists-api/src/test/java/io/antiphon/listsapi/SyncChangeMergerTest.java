package io.antiphon.listsapi;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.messages.lists.ListEvent;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SyncChangeMergerTest {
    private final HouseholdListsFixture household = new HouseholdListsFixture();
    private final String list = household.list("A");
    private final String item = household.item(list, "milk");

    @Test
    void changesToDifferentFieldsMergeAndAMoveKeepsTheId() {
        assertThat(push("'value': 'oat milk'")).isEqualTo("APPLIED[]");
        assertThat(push("'status': 'completed'")).isEqualTo("APPLIED[]");
        assertThat(push("'listId': '" + household.shopping + "'")).isEqualTo("APPLIED[]");

        assertThat(content()).isEqualTo(new ListEntryContent(household.shopping, "oat milk", true));
        assertThat(household.household.events())
                .endsWith(
                        new ListEvent(ListEvent.Type.ITEMS_DELETED, list, List.of(item)),
                        new ListEvent(ListEvent.Type.ITEMS_CREATED, household.shopping, List.of(item)));
    }

    @Test
    void firstChangeToAFieldWinsAndTheRestOfTheLosersApplies() {
        push("'value': 'oat milk'");

        assertThat(push("'value': 'oat milk'")).isEqualTo("APPLIED[]");
        assertThat(push("'value': 'soy milk', 'status': 'completed'")).isEqualTo("CONFLICT[value]");
        assertThat(push("'deleted': true")).isEqualTo("CONFLICT[deleted]");
        assertThat(content()).isEqualTo(new ListEntryContent(list, "oat milk", true));
    }

    @Test
    void deletionThatIsFirstWinsAndNothingBringsTheItemBack() {
        push("'deleted': true");

        assertThat(push("'value': 'oat milk'")).isEqualTo("CONFLICT[value]");
        assertThat(push("'baseVersion': 0, 'listId': '" + list + "', 'value': 'milk'"))
                .isEqualTo("CONFLICT[listId, value]");
        assertThat(push("'deleted': true")).isEqualTo("APPLIED[]");
        assertThat(household.household.findLive(item)).isEmpty();
    }

    @Test
    void deletionThatOvertakesItsCreationHolds() {
        push("'id': 'new', 'baseVersion': 0, 'deleted': true");

        assertThat(push("'id': 'new', 'baseVersion': 0, 'listId': '" + list + "', 'value': 'a'"))
                .startsWith("CONFLICT");
    }

    @Test
    void changesOfOneBatchBuildOnEachOther() {
        String fresh = "'id': 'new', 'baseVersion': 0, ";

        assertThat(push(
                        fresh + "'listId': '" + list + "', 'value': 'a'",
                        fresh + "'value': 'b'",
                        fresh + "'deleted': true",
                        "'value': 'x'",
                        "'value': 'y'"))
                .isEqualTo("APPLIED[]".repeat(5));
        assertThat(content().text()).isEqualTo("y");
    }

    @Test
    void listCanBeDeletedOnlyWhenItIsEmpty() {
        String deletion = "'type': 'list', 'id': '" + list + "', 'deleted': true";

        assertThat(push(deletion, "'deleted': true", deletion)).isEqualTo("CONFLICT[deleted]APPLIED[]APPLIED[]");
    }

    @Test
    void rejectedChangeLeavesTheOthersAloneButAMalformedOneFailsTheBatch() {
        assertThat(push("'value': ' '", "'listId': 'gone'", "'baseVersion': 9", "'status': 'completed'"))
                .isEqualTo("REFUSEDInvalidInputREFUSEDObjectNotFoundREFUSEDInvalidInputAPPLIED[]");

        assertThatThrownBy(() -> push("'value': 'x'", "'valeu': 'y'")).hasMessageContaining("changes[1].valeu");
        assertThat(content().text()).isEqualTo("milk");
    }

    private ListEntryContent content() {
        return household.household.findLive(item).orElseThrow().content();
    }

    /** Each change is based on the item's first version, unless it names another base. */
    private String push(String... changes) {
        var merge = new SyncChangeMerger(household.household, "app");
        return SyncChange.parseAll(HouseholdListsFixture.JSON.readTree(Stream.of(changes)
                        .map(fields -> "{'changeId': 'c', 'type': 'item', 'id': '%s', 'baseVersion': 1, %s}"
                                .formatted(item, fields))
                        .collect(Collectors.joining(",", "{'changes': [", "]}"))))
                .stream()
                .map(merge::apply)
                .map(result -> result.outcome()
                        + String.valueOf(requireNonNullElse(
                                result.error(),
                                result.lost() == null ? "" : result.lost().toString())))
                .collect(Collectors.joining());
    }
}
