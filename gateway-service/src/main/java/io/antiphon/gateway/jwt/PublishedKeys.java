package io.antiphon.gateway.jwt;

import io.antiphon.messages.ServiceException;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** The keys that a platform signs with. They are fetched daily, and sooner when a token names one that we do not have. */
public final class PublishedKeys implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(PublishedKeys.class);

    /** Microsoft's set is about a megabyte. */
    private static final OutboundHttpClient.Limits DOWNLOAD =
            new OutboundHttpClient.Limits(Duration.ofSeconds(3), 8 << 20);

    private static final Duration FRESH_FOR = Duration.ofDays(1);

    /** How long the last keys serve while no new ones can be fetched. */
    private static final Duration USABLE_FOR = Duration.ofDays(3);

    /** Keeps a stranger with made-up key ids from making us fetch on every call. */
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(30);

    private final URI source;
    private final OutboundHttpClient outbound;
    private final Clock clock;
    private final ReentrantLock fetching = new ReentrantLock();

    private volatile Fetched fetched = new Fetched(Map.of(), Instant.EPOCH);
    private Instant tried = Instant.EPOCH;

    private record Fetched(Map<String, JsonNode> keys, Instant at) {}

    /** The source is a key set, or OpenID metadata that names one on the same host. */
    public PublishedKeys(URI source, Clock clock) {
        this.source = source;
        this.outbound = new OutboundHttpClient(new AddressPolicy(List.of(source.getHost())));
        this.clock = clock;
    }

    /** The key as it was published. */
    Optional<JsonNode> find(String id) {
        Instant now = clock.instant();
        boolean known =
                fetched.keys().containsKey(id) && now.isBefore(fetched.at().plus(USABLE_FOR));
        if (!known) {
            fetching.lock();
            refresh(now);
        } else if (!now.isBefore(fetched.at().plus(FRESH_FOR)) && fetching.tryLock()) {
            refresh(now);
        }
        Fetched current = fetched;
        if (!now.isBefore(current.at().plus(USABLE_FOR))) {
            throw ServiceException.notRun("The platform's signing keys cannot be fetched.");
        }
        return Optional.ofNullable(current.keys().get(id));
    }

    @Override
    public void close() {
        outbound.close();
    }

    private void refresh(Instant now) {
        try {
            if (!now.isBefore(tried.plus(BETWEEN_FETCHES))) {
                tried = now;
                fetched = new Fetched(download(), now);
            }
        } catch (IOException | IllegalArgumentException e) {
            LOG.warn(
                    "The signing keys at {} cannot be fetched. Any that we have stay in use for now: {}",
                    source,
                    e.toString());
        } finally {
            fetching.unlock();
        }
    }

    private Map<String, JsonNode> download() throws IOException {
        JsonNode document = get(source);
        JsonNode keys = (document.has("jwks_uri")
                        ? get(URI.create(document.path("jwks_uri").asString("")))
                        : document)
                .path("keys");
        if (!keys.isArray() || keys.isEmpty()) {
            throw new IOException("The answer holds no keys.");
        }
        return keys.valueStream()
                .filter(key -> key.has("n") && key.has("e"))
                .collect(Collectors.toMap(key -> key.path("kid").asString(""), key -> key, (first, second) -> first));
    }

    private JsonNode get(URI uri) throws IOException {
        OutboundHttpClient.Response response = outbound.get(uri, DOWNLOAD);
        if (response.status() != 200) {
            throw new IOException("HTTP status " + response.status());
        }
        return response.json();
    }
}
