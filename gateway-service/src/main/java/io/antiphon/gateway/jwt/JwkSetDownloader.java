package io.antiphon.gateway.jwt;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetRetrievalException;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Base64URL;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/**
 * Downloads a platform's key set for Nimbus. It replaces Nimbus's own downloader for three reasons: it calls only the
 * configured host, it follows OpenID metadata to the key set, and it keeps Microsoft's endorsements, which Nimbus drops.
 */
final class JwkSetDownloader implements JWKSetSource<SecurityContext> {

    private static final Logger LOG = LoggerFactory.getLogger(JwkSetDownloader.class);

    /** Microsoft's key set is about one megabyte. */
    private static final OutboundHttpClient.Limits LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(3), 8 << 20);

    private final URI url;
    private final OutboundHttpClient http;
    private volatile Download last = new Download(Instant.EPOCH, Map.of());

    private record Download(Instant time, Map<String, List<String>> endorsementsByKeyId) {}

    /** The URL is that of a key set, or of OpenID metadata that names a key set on the same host. */
    JwkSetDownloader(URI url) {
        this.url = url;
        this.http = new OutboundHttpClient(new AddressPolicy(List.of(url.getHost())));
    }

    @Override
    public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator refresh, long currentTime, @Nullable SecurityContext context)
            throws JWKSetRetrievalException {
        try {
            var keys = new ArrayList<JWK>();
            var endorsements = new HashMap<String, List<String>>();
            for (JsonNode key : downloadKeys()) {
                String id = key.path("kid").asString("");
                if (key.has("n") && key.has("e") && !endorsements.containsKey(id)) {
                    keys.add(toRsaKey(id, key));
                    endorsements.put(
                            id,
                            key.path("endorsements")
                                    .valueStream()
                                    .map(channel -> channel.asString(""))
                                    .toList());
                }
            }
            last = new Download(Instant.ofEpochMilli(currentTime), endorsements);
            return new JWKSet(keys);
        } catch (IOException | IllegalArgumentException e) {
            LOG.warn("The signing keys at {} cannot be fetched. Any cached keys stay in use: {}", url, e.toString());
            throw new JWKSetRetrievalException("The signing keys cannot be fetched.", e);
        }
    }

    /** Whether the last successful download is at least as old as the given age. */
    boolean isOlderThan(Duration age, Instant now) {
        return !now.isBefore(last.time().plus(age));
    }

    /** Returns nothing if the last download did not contain the key. */
    Optional<List<String>> endorsementsOf(String keyId) {
        return Optional.ofNullable(last.endorsementsByKeyId().get(keyId));
    }

    @Override
    public void close() {
        http.close();
    }

    private JsonNode downloadKeys() throws IOException {
        JsonNode document = get(url);
        if (document.has("jwks_uri")) {
            document = get(URI.create(document.path("jwks_uri").asString("")));
        }
        JsonNode keys = document.path("keys");
        if (!keys.isArray() || keys.isEmpty()) {
            throw new IOException("The response contains no keys.");
        }
        return keys;
    }

    private JsonNode get(URI uri) throws IOException {
        OutboundHttpClient.Response response = http.get(uri, LIMITS);
        if (response.status() != 200) {
            throw new IOException("HTTP status " + response.status());
        }
        return response.json();
    }

    private static RSAKey toRsaKey(String id, JsonNode key) {
        return new RSAKey.Builder(
                        new Base64URL(key.path("n").asString("")),
                        new Base64URL(key.path("e").asString("")))
                .keyID(id)
                .build();
    }
}
