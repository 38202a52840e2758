package io.antiphon.dialog.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.secrets.Secrets;
import java.time.Instant;
import java.util.HexFormat;
import java.util.stream.Collectors;

/**
 * Signs a request, so that the skill's server can check that the request is recent and comes from this platform. The
 * format is described in docs/skills/remote-skills.md.
 */
final class RequestSigner {

    static final String HEADER = "Antiphon-Signature";

    private final ClientSecrets secrets;

    RequestSigner(ClientSecrets secrets) {
        this.secrets = secrets;
    }

    String sign(byte[] body, Instant now) {
        long time = now.getEpochSecond();
        return secrets.validAt(now).stream()
                .map(secret -> Secrets.hmac(secret.getBytes(UTF_8), (time + ".").getBytes(UTF_8), body))
                .map(signature -> ",v1=" + HexFormat.of().formatHex(signature))
                .collect(Collectors.joining("", "t=" + time, ""));
    }
}
