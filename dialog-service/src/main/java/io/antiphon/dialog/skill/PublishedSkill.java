package io.antiphon.dialog.skill;

import io.antiphon.dialog.backend.ClientSecrets;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.SkillSummary;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A skill's row in the database: its owner, credentials, current version, endpoint and channel settings. */
@Entity
@Table(name = "skills")
class PublishedSkill {

    /** Other tables refer to this key and not to the id, because another partner can take the id of a removed skill. */
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long pk;

    /** Increases with every change, which tells each instance that its cached copy of the skill is out of date. */
    @Version
    private int revision;

    private String id;
    private String partnerId;
    private String clientId;
    private String clientSecret;
    private @Nullable String previousSecret;
    private Instant previousUntil = Instant.EPOCH;
    private int version;
    private List<String> locales = List.of();
    private @Nullable String endpoint;
    private Instant publishedAt = Instant.EPOCH;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "channel_settings", joinColumns = @JoinColumn(name = "skill_pk"))
    @MapKeyColumn(name = "channel")
    @Column(name = "settings")
    private Map<String, String> channels = new HashMap<>();

    @SuppressWarnings("NullAway.Init") // For JPA, which sets the fields.
    protected PublishedSkill() {}

    PublishedSkill(SkillRef skill, EncryptedText clientSecret) {
        this.id = skill.skillId();
        this.partnerId = skill.partnerId();
        this.clientId = Secrets.generate("client_", 12);
        this.clientSecret = clientSecret.text();
    }

    /** A null endpoint keeps the current endpoint, and an empty string removes it. */
    void nextVersion(List<Locale> locales, @Nullable String endpoint, Instant now) {
        this.version++;
        this.locales = locales.stream().map(Locale::toLanguageTag).toList();
        this.publishedAt = now.truncatedTo(ChronoUnit.MILLIS);
        if (endpoint != null) {
            this.endpoint = endpoint.isEmpty() ? null : endpoint;
        }
    }

    void replaceSecret(EncryptedText secret, Duration overlap, Instant now) {
        previousSecret = overlap.isZero() ? null : clientSecret;
        previousUntil = now.plus(overlap);
        clientSecret = secret.text();
    }

    void configure(String channel, @Nullable EncryptedText settings) {
        if (settings == null) {
            channels.remove(channel);
        } else {
            channels.put(channel, settings.text());
        }
    }

    Optional<EncryptedText> settings(String channel) {
        return Optional.ofNullable(channels.get(channel)).map(EncryptedText::new);
    }

    SkillRef ref() {
        return new SkillRef(partnerId, id);
    }

    SkillRevision revision() {
        return new SkillRevision(pk, revision);
    }

    EncryptedText clientSecret() {
        return new EncryptedText(clientSecret);
    }

    ClientSecrets secrets(Encryptor encryptor) {
        return new ClientSecrets(
                encryptor.decrypt(clientSecret()),
                previousSecret == null ? null : encryptor.decrypt(new EncryptedText(previousSecret)),
                previousUntil);
    }

    SkillSummary summary() {
        return new SkillSummary(
                id,
                version,
                List.copyOf(locales),
                endpoint,
                clientId,
                channels.keySet().stream().sorted().toList(),
                publishedAt);
    }
}
