package io.antiphon.gateway.jwt;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.source.JWKSetBasedJWKSource;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import io.antiphon.messages.ServiceException;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Provides the keys that a platform signs its tokens with. Nimbus caches the keys, refreshes them daily, limits the rate
 * of downloads, and keeps the last keys during an outage.
 */
final class SigningKeySource implements AutoCloseable {

    private static final Duration CACHE_TIME = Duration.ofDays(1);
    private static final Duration REFRESH_AHEAD = Duration.ofHours(1);
    private static final Duration REFRESH_TIMEOUT = Duration.ofSeconds(7);

    /** How long the last keys are used while no new keys can be downloaded. */
    private static final Duration OUTAGE_TOLERANCE = Duration.ofDays(3);

    /** Stops an attacker from causing a download with every request by making up key ids. */
    private static final Duration MIN_DOWNLOAD_INTERVAL = Duration.ofSeconds(30);

    private final JwkSetDownloader downloader;
    private final JWKSetSource<SecurityContext> cache;
    private final Clock clock;
    private final AtomicBoolean retrying = new AtomicBoolean();

    /** A public key, with the channels that Microsoft has endorsed it for. Google's keys have no endorsements. */
    record SigningKey(RSAKey key, List<String> endorsements) {}

    SigningKeySource(URI url, Clock clock) {
        this.downloader = new JwkSetDownloader(url);
        this.clock = clock;
        JWKSource<SecurityContext> source = JWKSourceBuilder.create(downloader)
                .cache(CACHE_TIME.toMillis(), REFRESH_TIMEOUT.toMillis())
                .refreshAheadCache(REFRESH_AHEAD.toMillis(), false)
                .rateLimited(MIN_DOWNLOAD_INTERVAL.toMillis())
                .outageTolerant(OUTAGE_TOLERANCE.toMillis())
                .build();
        // A JWKSource reads the system clock. The source inside it takes the time as an argument.
        this.cache = ((JWKSetBasedJWKSource<SecurityContext>) source).getJWKSetSource();
    }

    /** Returns the key with the given id. An unknown id causes a refresh, because the platform may have a new key. */
    Optional<SigningKey> find(String keyId) {
        Instant now = clock.instant();
        JWKSet keys = load(JWKSetCacheRefreshEvaluator.noRefresh(), now).orElseThrow(SigningKeySource::unavailable);
        boolean missing = keys.getKeyByKeyId(keyId) == null && downloader.isOlderThan(MIN_DOWNLOAD_INTERVAL, now);
        if (missing || downloader.isOlderThan(OUTAGE_TOLERANCE, now)) {
            keys = refresh(keys, now);
        } else if (downloader.isOlderThan(CACHE_TIME, now) && retrying.compareAndSet(false, true)) {
            // After a failed download Nimbus caches the old keys for another whole day, which would keep a withdrawn
            // key valid. One request tries again, while the others use the old keys.
            try {
                keys = refresh(keys, now);
            } finally {
                retrying.set(false);
            }
        }
        if (downloader.isOlderThan(OUTAGE_TOLERANCE, now)) {
            throw unavailable();
        }
        if (keys.getKeyByKeyId(keyId) instanceof RSAKey key) {
            return downloader.endorsementsOf(keyId).map(endorsements -> new SigningKey(key, endorsements));
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        cache.close();
    }

    private JWKSet refresh(JWKSet current, Instant now) {
        return load(JWKSetCacheRefreshEvaluator.referenceComparison(current), now)
                .orElse(current);
    }

    /** Returns nothing if the download fails or is rate-limited. The downloader logs a failure. */
    private Optional<JWKSet> load(JWKSetCacheRefreshEvaluator refresh, Instant now) {
        try {
            return Optional.of(cache.getJWKSet(refresh, now.toEpochMilli(), null));
        } catch (KeySourceException e) {
            return Optional.empty();
        }
    }

    private static ServiceException unavailable() {
        return ServiceException.notRun("The platform's signing keys cannot be fetched.");
    }
}
