package io.antiphon.system.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.system.support.Backend;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Does one chore again and again, as the API tells its callers to: after no answer or a 504 it sends the same key, and after a 503,
 * which promises that nothing ran, a new one.
 */
final class Client implements Runnable {
    private static final int USERS = 8;

    final Chore chore;
    final AtomicInteger acknowledged = new AtomicInteger();
    final AtomicInteger retries = new AtomicInteger();
    final List<String> surprises = new CopyOnWriteArrayList<>();

    private final List<Api> gateways;
    private final Random dice;
    private final List<Account> accounts = new ArrayList<>();
    private volatile boolean finishing;
    private volatile Attempt pending;

    /** A user, and the marks of the writes that were acknowledged. */
    record Account(User user, String token, String backendToken, String listId, List<String> told) {}

    /** It is in doubt once it may have run. */
    private record Attempt(Account account, String name, boolean inDoubt) {}

    Client(Chore chore, List<Api> gateways, Backend backend, Random dice) {
        this.chore = chore;
        this.gateways = gateways;
        this.dice = dice;
        String backendToken =
                backend.within("alexa::proactive_events").headers().get("Authorization");
        for (int i = 0; i < USERS; i++) {
            var user = new User(gateways.getLast(), chore.skill(), chore + "-" + i);
            user.set("'permissions': " + Json.MAPPER.writeValueAsString(PermissionScopes.KNOWN))
                    .is(200);
            Api asUser = user.asSkill();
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
                : new Attempt(accounts.get(dice.nextInt(USERS)), "w" + dice.nextLong(Long.MAX_VALUE), false);
        pending = attempt;
        try {
            Response answer = chore.write(
                    attempt.account(),
                    gateways.get(dice.nextInt(gateways.size())).with("Idempotency-Key", attempt.name()),
                    attempt.name());
            if (answer.status() / 100 == 2) {
                attempt.account().told().add(chore.mark(answer, attempt.name()));
                acknowledged.incrementAndGet();
                pending = null;
                return;
            }
            if (!List.of(503, 504).contains(answer.status())) {
                surprises.add(answer.status() + " " + answer.text());
            }
            pending = answer.status() == 503 && !attempt.inDoubt()
                    ? null
                    : new Attempt(attempt.account(), attempt.name(), true);
        } catch (UncheckedIOException noAnswer) {
            pending = new Attempt(attempt.account(), attempt.name(), true);
        }
        retries.incrementAndGet();
    }

    /** Starts no more writes, and gives whether the last is settled. */
    boolean finish() {
        finishing = true;
        return pending == null;
    }

    void assertStoredAsTold() {
        accounts.forEach(
                account -> assertThat(chore.stored(account.user().export().body()))
                        .as(account.user().id())
                        .containsExactlyInAnyOrderElementsOf(account.told()));
    }
}
