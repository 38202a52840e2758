package io.antiphon.gateway.partner;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.messages.ServiceException;
import io.antiphon.secrets.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Finds the partner or operator that an API key belongs to. */
@Component
public class ApiKeyAuthenticator {

    public static final String HEADER = "X-Api-Key";

    /** How long another gateway instance may still accept a key after it is revoked. */
    private static final Duration CACHE_TIME = Duration.ofSeconds(4);

    private static final int MIN_ADMIN_KEY_LENGTH = 16;

    private final ApiKeyRepository keys;
    private final Clock clock;
    private final List<String> adminKeyHashes;

    /** Only existing keys are cached, so that a new key works immediately at every instance. */
    private final Cache<String, ApiKey> cache;

    ApiKeyAuthenticator(
            ApiKeyRepository keys,
            Clock clock,
            @Value("${antiphon.admin-key:}") String adminKey,
            @Value("${antiphon.other-admin-keys:}") List<String> otherAdminKeys,
            @Value("${antiphon.dev:false}") boolean dev) {
        if (adminKey.length() < (dev ? 1 : MIN_ADMIN_KEY_LENGTH)) {
            throw new IllegalArgumentException(
                    "ANTIPHON_ADMIN_KEY must be set, to at least %d characters. Make one with `openssl rand -hex 32`."
                            .formatted(MIN_ADMIN_KEY_LENGTH));
        }
        this.keys = keys;
        this.clock = clock;
        this.adminKeyHashes = Stream.concat(
                        Stream.of(adminKey),
                        otherAdminKeys.stream().filter(other -> other.length() >= MIN_ADMIN_KEY_LENGTH))
                .map(Secrets::hash)
                .toList();
        this.cache = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(CACHE_TIME)
                .maximumSize(100_000)
                .build();
    }

    public ApiCaller authenticate(@Nullable String key) {
        if (key == null) {
            throw new ServiceException(401, "MISSING_KEY", "Send your API key in the header " + HEADER + ".");
        }
        String hash = Secrets.hash(key);
        if (adminKeyHashes.stream().anyMatch(admins -> Secrets.constantTimeEquals(hash, admins))) {
            return ApiCaller.OPERATOR;
        }
        return Optional.ofNullable(cache.getIfPresent(hash))
                .or(() -> lookUp(hash))
                .filter(found -> found.accepts(hash, clock.instant()))
                .map(found -> new ApiCaller(found.partnerId(), false))
                .orElseThrow(() -> new ServiceException(
                        401, "INVALID_KEY", "The key in " + HEADER + " is wrong, or has been rotated or revoked."));
    }

    /** Clears the cache, so that a change made through this instance takes effect here immediately. */
    void clearCache() {
        cache.invalidateAll();
    }

    private Optional<ApiKey> lookUp(String hash) {
        Optional<ApiKey> found = keys.findByHashOrPreviousHash(hash, hash);
        found.ifPresent(key -> cache.put(hash, key));
        return found;
    }
}
