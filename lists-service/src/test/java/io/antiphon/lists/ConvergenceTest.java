package io.antiphon.lists;

import static io.antiphon.lists.ListsClient.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.listsapi.ListEntry;
import io.antiphon.messages.lists.DefaultList;
import io.antiphon.messages.lists.DescribeMirror;
import io.antiphon.messages.lists.ListApiCall.Operation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Three apps and a mirrored remote make random edits, while all their messages are delayed, repeated and reordered. */
class ConvergenceTest {
    private final ListsClient household = new ListsClient();
    private final FakeRemote remote = new FakeRemote(household);
    private final List<SyncingApp> apps =
            List.of(new SyncingApp(household), new SyncingApp(household), new SyncingApp(household));
    private final List<Sent> sent = new ArrayList<>();

    /** The values of the edits that were accepted. Each value is written only once, so it identifies its edit. */
    private final Set<String> acknowledged = new HashSet<>();

    /** The values that someone saw, and then changed or deleted. */
    private final Set<String> superseded = new HashSet<>();

    private Random random;
    private int serial;

    /** A change on its way, with the values that it writes and replaces, if any. */
    private record Sent(String clientId, String change, String writes, String replaces) {}

    @AfterEach
    void stop() {
        remote.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void allEndEqualAndNoAcknowledgedEditVanishesUnreported(int seed) {
        random = new Random(seed);
        var trouble = new Random(seed);
        remote.faults = call -> trouble.nextInt(12) > 0
                ? FakeRemote.Fault.NONE
                : trouble.nextBoolean() ? FakeRemote.Fault.RATE_EXCEEDED : FakeRemote.Fault.ANSWER_LOST;
        remote.mirror();
        apps.forEach(SyncingApp::pull);

        for (int step = 0; step < 300; step++) {
            int app = random.nextInt(apps.size());
            switch (random.nextInt(12)) {
                case 0, 1, 2 -> sent.add(edit(apps.get(app), "app" + app));
                case 3, 4, 5 ->
                    any(sent.subList(Math.max(0, sent.size() - 5), sent.size())).ifPresent(this::deliver);
                case 6, 7 -> apps.get(app).pull();
                case 8, 9 -> editAtTheRemote();
                case 10 ->
                    any(List.copyOf(remote.events).reversed().stream().limit(8).toList())
                            .ifPresent(remote::deliver);
                default ->
                    SERVICE.advanceClock(random.nextInt(4) == 0 ? Duration.ofMinutes(15) : Duration.ofSeconds(10));
            }
        }
        Collections.shuffle(sent, random);
        sent.forEach(this::deliver);
        remote.faults = call -> FakeRemote.Fault.NONE;
        remote.awaitIdle();
        DescribeMirror.Mirror mirror = remote.reconcile();

        assertThat(apps).allSatisfy(app -> assertThat(app.pull().contents()).isEqualTo(remote.contents()));
        assertThat(mirror.refused()).isEmpty();
        var accountedFor = new HashSet<>(superseded);
        mirror.conflicts().forEach(conflict -> accountedFor.addAll(conflict.findValuesAsString("value")));
        remote.items().forEach(item -> accountedFor.add(item.content().text()));
        assertThat(acknowledged).hasSizeGreaterThan(20).isSubsetOf(accountedFor);
    }

    private Sent edit(SyncingApp app, String clientId) {
        String fresh = "v" + ++serial;
        JsonNode list = any(app.all("list")).orElseThrow();
        JsonNode item = any(app.all("item")).orElse(null);
        int kind = item == null ? 0 : random.nextInt(10);
        boolean renames = kind == 9 && list.get("name").asString().startsWith("v");
        JsonNode base = renames ? list : kind < 3 || kind == 9 ? null : item;
        String fields = switch (kind) {
            case 0, 1, 2 -> "'listId': %s, 'value': '%s'".formatted(list.get("id"), fresh);
            case 3, 4, 5 -> "'value': '" + fresh + "'";
            case 6 -> "'status': '" + (item.get("status").asString().equals("active") ? "completed'" : "active'");
            case 7 -> "'listId': " + list.get("id");
            case 8 -> "'deleted': true";
            default -> "'name': '" + fresh + "'";
        };
        return new Sent(
                clientId,
                "{'changeId': '%s', 'type': '%s', 'id': '%s', 'baseVersion': %s, %s}"
                        .formatted(
                                fresh,
                                kind == 9 ? "list" : "item",
                                base == null ? fresh : base.get("id").asString(),
                                base == null ? 0 : base.get("version").asLong(),
                                fields),
                kind < 6 ? fresh : null,
                (kind >= 3 && kind < 6) || kind == 8 ? item.get("value").asString() : null);
    }

    private void deliver(Sent change) {
        if (household
                .push(change.clientId(), change.change())
                .getFirst()
                .get("outcome")
                .asString()
                .equals("APPLIED")) {
            Optional.ofNullable(change.writes()).ifPresent(acknowledged::add);
            Optional.ofNullable(change.replaces()).ifPresent(superseded::add);
        }
    }

    private void editAtTheRemote() {
        synchronized (remote) {
            String fresh = "v" + ++serial;
            ListEntry list = any(remote.lists()).orElseThrow();
            ListEntry item = any(remote.items())
                    .filter(each -> !remote.wasJustRead(each))
                    .orElse(null);
            int kind = item == null ? 0 : random.nextInt(10);
            Consumer<String> update = fields -> remote.call(
                    Operation.UPDATE_ITEM,
                    item.content().listId(),
                    item.id(),
                    fields + ", 'version': " + item.version());
            switch (kind) {
                case 0, 1, 2 -> remote.add(list.id(), fresh);
                case 3, 4, 5 -> update.accept("'value': '" + fresh + "'");
                case 6 -> update.accept("'status': '" + (item.content().done() ? "active'" : "completed'"));
                case 7 -> remote.call(Operation.DELETE_ITEM, item.content().listId(), item.id(), "");
                case 8 -> remote.call(Operation.CREATE_LIST, "", "", "'name': '" + fresh + "'");
                default -> {
                    if (DefaultList.fromListId(list.id()).isEmpty()) {
                        remote.items().stream()
                                .filter(each -> list.id().equals(each.content().listId()))
                                .forEach(each -> superseded.add(each.content().text()));
                        remote.call(Operation.DELETE_LIST, list.id(), "", "");
                    }
                }
            }
            if (kind < 6) {
                acknowledged.add(fresh);
            }
            if ((kind >= 3 && kind < 6) || kind == 7) {
                superseded.add(item.content().text());
            }
        }
    }

    private <T> Optional<T> any(List<T> all) {
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }
}
