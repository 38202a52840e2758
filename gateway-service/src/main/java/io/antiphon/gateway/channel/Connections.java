package io.antiphon.gateway.channel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.ConfigureChannel;
import io.antiphon.messages.dialog.FindChannel;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import io.antiphon.secrets.Vault;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Finds the skill that a call is for and its settings for the channel, and remembers them for a moment. */
@Component
public class Connections {

    /** How long a setting that was withdrawn may go on working. */
    private static final Duration LAG = Duration.ofSeconds(4);

    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private final Requests requests;
    private final Services services;
    private final Vault vault;
    private final Cache<FindChannel, CompletableFuture<Connection>> recent;

    Connections(Requests requests, Services services, Vault vault, Clock clock) {
        this.requests = requests;
        this.services = services;
        this.vault = vault;
        this.recent = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(LAG)
                .maximumSize(10_000)
                .build();
    }

    /** The connection, if the check does not throw a {@link Refusal} for it. */
    public Connection passing(String skillId, String channel, Consumer<Connection> check) {
        var question = new FindChannel(skillId, channel);
        CompletableFuture<Connection> asking = new CompletableFuture<>();
        CompletableFuture<Connection> remembered = recent.asMap().putIfAbsent(question, asking);
        // When it has expired, one call asks and the others wait for that.
        Connection found = remembered == null
                ? null
                : remembered
                        .handle((connection, failure) -> Optional.ofNullable(connection))
                        .join()
                        .orElse(null);
        if (found != null && passes(found, check)) {
            return found;
        }
        // Only current settings may refuse a call, so that a new one holds at once.
        Connection current = find(question, asking);
        check.accept(current);
        return current;
    }

    /** For the skill's owner. */
    Connection of(SkillRef skill, String channel) {
        return passing(skill.skillId(), channel, found -> {
            if (!found.skill().equals(skill)) {
                throw skill.unknown();
            }
        });
    }

    /** Null settings disconnect the skill. */
    void configure(SkillRef skill, String channel, @Nullable Object settings, IdempotencyKey key) {
        services.run(
                new ConfigureChannel(
                        skill,
                        channel,
                        settings == null ? null : vault.seal(JsonMapper.shared().writeValueAsString(settings))),
                key);
        recent.invalidate(new FindChannel(skill.skillId(), channel));
    }

    private Connection find(FindChannel question, CompletableFuture<Connection> outcome) {
        try {
            FindChannel.Found found = requests.ask(question, PATIENCE);
            var current = new Connection(
                    found.skill(),
                    question.channel(),
                    found.settings() == null ? null : JsonMapper.shared().readTree(vault.open(found.settings())));
            outcome.complete(current);
            recent.put(question, outcome);
            return current;
        } catch (RuntimeException | Error e) {
            recent.asMap().remove(question, outcome);
            outcome.completeExceptionally(e);
            throw e;
        }
    }

    private static boolean passes(Connection connection, Consumer<Connection> check) {
        try {
            check.accept(connection);
            return true;
        } catch (Refusal refusal) {
            if (refusal.status() == 429) {
                throw refusal;
            }
            return false;
        }
    }
}
