package io.antiphon.gateway.channel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.ConfigureChannel;
import io.antiphon.messages.dialog.FindChannelSettings;
import io.antiphon.messaging.RequestSender;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Loads a skill's channel settings from dialog-service, and caches them for a few seconds. */
@Component
public class ChannelSettingsCache {

    /** How long a setting may keep working after it is changed or removed through another gateway instance. */
    private static final Duration CACHE_TIME = Duration.ofSeconds(4);

    private static final Duration LOOKUP_TIMEOUT = Duration.ofSeconds(4);

    private final RequestSender requests;
    private final KafkaServiceClient services;
    private final Encryptor encryptor;
    private final Cache<FindChannelSettings, CompletableFuture<SkillChannelSettings>> cache;

    ChannelSettingsCache(RequestSender requests, KafkaServiceClient services, Encryptor encryptor, Clock clock) {
        this.requests = requests;
        this.services = services;
        this.encryptor = encryptor;
        this.cache = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(CACHE_TIME)
                .maximumSize(10_000)
                .build();
    }

    /** Returns the settings if the check accepts them. The check rejects them by throwing an exception. */
    public SkillChannelSettings findVerified(String skillId, String channel, Consumer<SkillChannelSettings> check) {
        var query = new FindChannelSettings(skillId, channel);
        CompletableFuture<SkillChannelSettings> loading = new CompletableFuture<>();
        CompletableFuture<SkillChannelSettings> cached = cache.asMap().putIfAbsent(query, loading);
        // When the entry has expired, one request loads it and the other requests wait for that result.
        if (cached != null) {
            SkillChannelSettings found = cached.handle((settings, failure) -> Optional.ofNullable(settings))
                    .join()
                    .orElse(null);
            if (found != null && passes(found, check)) {
                return found;
            }
        }
        // Nothing was cached, or the cached settings failed the check. The check runs on freshly loaded settings, so
        // that a request is never rejected because the cache is out of date.
        SkillChannelSettings current = load(query, loading);
        check.accept(current);
        return current;
    }

    /** Returns the settings if the skill belongs to the given partner. */
    public SkillChannelSettings findForOwner(SkillRef skill, String channel) {
        return findVerified(skill.skillId(), channel, found -> {
            if (!found.skill().equals(skill)) {
                throw skill.notFoundError();
            }
        });
    }

    /** Saves the settings. Null settings disconnect the skill from the channel. */
    void save(SkillRef skill, String channel, @Nullable Object settings, IdempotencyKey key) {
        services.execute(
                new ConfigureChannel(
                        skill,
                        channel,
                        settings == null
                                ? null
                                : encryptor.encrypt(JsonMapper.shared().writeValueAsString(settings))),
                key);
        cache.invalidate(new FindChannelSettings(skill.skillId(), channel));
    }

    private SkillChannelSettings load(FindChannelSettings query, CompletableFuture<SkillChannelSettings> result) {
        try {
            FindChannelSettings.Found found = requests.send(query, LOOKUP_TIMEOUT);
            var current = new SkillChannelSettings(
                    found.skill(),
                    query.channel(),
                    found.settings() == null
                            ? null
                            : JsonMapper.shared().readTree(encryptor.decrypt(found.settings())));
            result.complete(current);
            cache.put(query, result);
            return current;
        } catch (RuntimeException | Error e) {
            cache.asMap().remove(query, result);
            result.completeExceptionally(e);
            throw e;
        }
    }

    private static boolean passes(SkillChannelSettings channelSettings, Consumer<SkillChannelSettings> check) {
        try {
            check.accept(channelSettings);
            return true;
        } catch (ServiceException error) {
            // Reloading the settings would not remove a rate limit, so this error is thrown at once.
            if (error.status() == 429) {
                throw error;
            }
            return false;
        }
    }
}
