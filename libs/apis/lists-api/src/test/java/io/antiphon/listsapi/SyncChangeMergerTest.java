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
    private final HouseholdListsFixture householdListsFixture = new HouseholdListsFixture();
    private final String list = householdListsFixture.list("A");
    private final String item = householdListsFixture.item(list, "milk");

    @Test
    void changesToDifferentFieldsMergeAndAMoveKeepsTheId() {
        assertThat(push("'value': 'oat milk'")).isEqualTo("APPLIED[]");
        assertThat(push("'status': 'completed'")).isEqualTo("APPLIED[]");
        assertThat(push("'listId': '" + householdListsFixture.shopping + "'")).isEqualTo("APPLIED[]");

        assertThat(content()).isEqualTo(new ListEntryContent(householdListsFixture.shopping, "oat milk", true));
        assertThat(householdListsFixture.household.events())
                .endsWith(
                        new ListEvent(ListEvent.Type.ITEMS_DELETED, list, List.of(item)),
                        new ListEvent(ListEvent.Type.ITEMS_CREATED, householdListsFixture.shopping, List.of(item)));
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
        assertThat(householdListsFixture.household.findLive(item)).isEmpty();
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
    void listGoesOnlyWithItsItems() {
        String deletion = "'type': 'list', 'id': '" + list + "', 'deleted': true";

        assertThat(push(deletion, "'deleted': true", deletion)).isEqualTo("CONFLICT[deleted]APPLIED[]APPLIED[]");
    }

    @Test
    void refusedChangeLeavesTheOthersAloneAndAMalformedOneDoesNot() {
        assertThat(push("'value': ' '", "'listId': 'gone'", "'baseVersion': 9", "'status': 'completed'"))
                .isEqualTo("REFUSEDInvalidInputREFUSEDObjectNotFoundREFUSEDInvalidInputAPPLIED[]");

        assertThatThrownBy(() -> push("'value': 'x'", "'valeu': 'y'")).hasMessageContaining("changes[1].valeu");
        assertThat(content().text()).isEqualTo("milk");
    }

    private ListEntryContent content() {
        return householdListsFixture.household.findLive(item).orElseThrow().content();
    }

    /** Each is a change to the item as it was at first, unless it says otherwise. */
    private String push(String... changes) {
        var merge = new SyncChangeMerger(householdListsFixture.household, "app");
        return SyncChange.parseAll(HouseholdListsFixture.JSON.readTree(Stream.of(changes)
                        .map(fields -> "{'changeId': 'c', 'type': 'item', 'id': '%s', 'baseVersion': 1, %s}"
                                .formatted(item, fields))
                        .collect(Collectors.joining(",", "{'changes': [", "]}"))))
                .stream()
                .map(merge::apply)
                .map(syncChangeResult -> syncChangeResult.outcome()
                        + String.valueOf(requireNonNullElse(
                                syncChangeResult.error(),
                                syncChangeResult.lost() == null
                                        ? ""
                                        : syncChangeResult.lost().toString())))
                .collect(Collectors.joining());
    }
}
