package io.antiphon.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The secret that all services of an installation share. Each use gets a key of its own from it. */
@ConfigurationProperties("antiphon")
public final class PlatformSecret {

    private static final int MIN_LENGTH = 32;

    private final List<String> secrets;

    /** What was sealed or signed with one of the others is accepted too, so that the secret can change while services run. */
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

    /** The first is the one to seal and sign with. */
    List<byte[]> keysFor(String use) {
        return secrets.stream()
                .map(secret -> Secrets.hmac(secret.getBytes(UTF_8), use.getBytes(UTF_8)))
                .toList();
    }
}
