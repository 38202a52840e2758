package io.antiphon.system.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.system.support.SkillBackendClient;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Repeats one kind of write, and retries as the API documents. After no response or a 504, it sends the same
 * idempotency key again. After a 503, which guarantees that nothing ran, it uses a new key.
 */
final class RetryingWriteClient implements Runnable {
    private static final int USERS = 8;

    final WriteOperation chore;
    final AtomicInteger acknowledged = new AtomicInteger();
    final AtomicInteger retries = new AtomicInteger();
    final List<String> unexpectedResponses = new CopyOnWriteArrayList<>();

    private final List<TestHttpClient> gateways;
    private final Random random;
    private final List<Account> accounts = new ArrayList<>();
    private volatile boolean finishing;
    private volatile Attempt pending;

    /** A user, with the effect ids of the writes that the platform acknowledged. */
    record Account(User user, String token, String backendToken, String listId, List<String> acknowledgedIds) {}

    /** A write in progress. It is in doubt once an attempt may have run. */
    private record Attempt(Account account, String name, boolean inDoubt) {}

    RetryingWriteClient(
            WriteOperation writeOperation, List<TestHttpClient> gateways, SkillBackendClient backend, Random random) {
        this.chore = writeOperation;
        this.gateways = gateways;
        this.random = random;
        String backendToken =
                backend.within("alexa::proactive_events").headers().get("Authorization");
        for (int i = 0; i < USERS; i++) {
            var user = new User(gateways.getLast(), writeOperation.skill(), writeOperation + "-" + i);
            user.set("'permissions': " + Json.MAPPER.writeValueAsString(PermissionScopes.KNOWN))
                    .is(200);
            TestHttpClient asUser = user.asSkill();
            accounts.add(new Account(
                    user,
                    asUser.headers().get("Authorization"),
                    backendToken,
                    asUser.get("/v2/householdlists").at("/lists/0/listId"),
                    new CopyOnWriteArrayList<>()));
        }
    }

    @Override
    public void run() {
        if (pending == null && finishing) {
            return;
        }
        Attempt attempt = pending != null
                ? pending
                : new Attempt(accounts.get(random.nextInt(USERS)), "w" + random.nextLong(Long.MAX_VALUE), false);
        pending = attempt;
        try {
            Response response = chore.write(
                    attempt.account(),
                    gateways.get(random.nextInt(gateways.size())).with("Idempotency-Key", attempt.name()),
                    attempt.name());
            if (response.status() / 100 == 2) {
                attempt.account().acknowledgedIds().add(chore.effectId(response, attempt.name()));
                acknowledged.incrementAndGet();
                pending = null;
                return;
            }
            if (!List.of(503, 504).contains(response.status())) {
                unexpectedResponses.add(response.status() + " " + response.text());
            }
            pending = response.status() == 503 && !attempt.inDoubt()
                    ? null
                    : new Attempt(attempt.account(), attempt.name(), true);
        } catch (UncheckedIOException e) {
            pending = new Attempt(attempt.account(), attempt.name(), true);
        }
        retries.incrementAndGet();
    }

    /** Stops starting new writes, and returns whether the last write has a known outcome. */
    boolean finish() {
        finishing = true;
        return pending == null;
    }

    void assertAcknowledgedWritesAreStoredOnce() {
        accounts.forEach(account -> assertThat(
                        chore.storedEffectIds(account.user().export().body()))
                .as(account.user().id())
                .containsExactlyInAnyOrderElementsOf(account.acknowledgedIds()));
    }
}
