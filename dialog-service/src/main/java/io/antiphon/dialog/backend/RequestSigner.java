package io.antiphon.dialog.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.secrets.Secrets;
import java.time.Instant;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Proves to a remote skill that a call is from its platform, and recent. docs/skills/remote-skills.md has the format. */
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
