package io.antiphon.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The secret that all services of an installation share. A separate key is derived from it for each purpose. */
@ConfigurationProperties("antiphon")
public final class PlatformSecret {

    private static final int MIN_LENGTH = 32;

    private final List<String> secrets;

    /**
     * Values that were encrypted or signed with one of the other secrets are accepted too, so that the secret can be
     * rotated while the services run.
     */
    public PlatformSecret(@DefaultValue("") String secret, @DefaultValue List<String> otherSecrets) {
        if (secret.length() < MIN_LENGTH) {
            throw new IllegalArgumentException(
                    "ANTIPHON_SECRET must be set, to at least %d characters. Make one with `openssl rand -hex 32`, give it to every service, and keep it: stored secrets cannot be read without it."
                            .formatted(MIN_LENGTH));
        }
        this.secrets = Stream.concat(Stream.of(secret), otherSecrets.stream())
                .filter(each -> !each.isBlank())
                .distinct()
                .toList();
    }

    /** Returns one key for each secret. The first key encrypts and signs, and all keys decrypt and verify. */
    List<byte[]> keysFor(String purpose) {
        return secrets.stream()
                .map(secret -> Secrets.hmac(secret.getBytes(UTF_8), purpose.getBytes(UTF_8)))
                .toList();
    }
}
