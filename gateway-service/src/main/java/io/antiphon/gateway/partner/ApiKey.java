package io.antiphon.gateway.partner;

import io.antiphon.secrets.Secrets;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A named API key of a partner. Only the hashes of its secrets are stored. */
@Entity
@Table(name = "api_keys")
class ApiKey {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long pk;

    @Version
    private int revision;

    private String partnerId;
    private String keyId;
    private String hash;
    private Instant issuedAt;
    private @Nullable String previousHash;
    private @Nullable Instant previousValidUntil;

    @Schema(name = "Summary")
    record Summary(String keyId, Instant issuedAt, @Nullable Instant previousValidUntil) {}

    @SuppressWarnings("NullAway.Init") // For JPA, which sets the fields.
    protected ApiKey() {}

    ApiKey(String partnerId, String keyId, String secret, Instant now) {
        this.partnerId = partnerId;
        this.keyId = keyId;
        this.hash = Secrets.hash(secret);
        this.issuedAt = now;
    }

    /** The old secret keeps working during the overlap, so that its clients can switch to the new secret one by one. */
    void rotate(String secret, Duration overlap, Instant now) {
        previousHash = overlap.isZero() ? null : hash;
        previousValidUntil = overlap.isZero() ? null : now.plus(overlap);
        hash = Secrets.hash(secret);
        issuedAt = now;
    }

    boolean accepts(String secretsHash, Instant now) {
        return hash.equals(secretsHash)
                || (secretsHash.equals(previousHash) && previousValidUntil != null && now.isBefore(previousValidUntil));
    }

    String partnerId() {
        return partnerId;
    }

    Summary summary() {
        return new Summary(keyId, issuedAt, previousValidUntil);
    }
}
