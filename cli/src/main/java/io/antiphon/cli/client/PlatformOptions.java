package io.antiphon.cli.client;

import io.antiphon.cli.folder.DevFiles;
import io.antiphon.cli.folder.UserException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a running platform. */
public final class PlatformOptions {

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:ANTIPHON_URL}",
            description = "A running platform. Default: ANTIPHON_URL.")
    private @Nullable String url;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description =
                    "Your API key. Default: ANTIPHON_API_KEY, or for a URL on this machine the key in .antiphon/.")
    private @Nullable String key;

    /** Empty if none is named. */
    public Optional<Access> given() {
        return Optional.ofNullable(url).filter(text -> !text.isBlank()).map(text -> {
            boolean local = checked(text).getHost().matches("localhost|127\\.0\\.0\\.1|\\[::1]");
            String found = Optional.ofNullable(key)
                    .or(() -> secret("ANTIPHON_API_KEY", local, DevFiles.ADMIN_KEY))
                    .orElseThrow(() -> UserException.ofPlatform(
                            "%s needs a key. Set ANTIPHON_API_KEY, or give --key.".formatted(text), null));
            if (!found.matches("[!-~]+")) {
                throw UserException.ofPlatform(
                        "The key is empty, or has spaces or other characters that no key has.", null);
            }
            return new Access(
                    new PlatformClient(text, found),
                    skill -> secret("ANTIPHON_CLIENT_SECRET", local, DevFiles.clientSecret(skill)));
        });
    }

    public static URI checked(String url) {
        try {
            var uri = new URI(url);
            if (uri.getHost() != null && url.matches("https?://[^?#]*")) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // It gets the same advice.
        }
        throw new UserException("%s is not a platform's URL. Write it like http://127.0.0.1:8080.".formatted(url));
    }

    /** Dev mode's secrets are never sent to another machine. */
    private static Optional<String> secret(String variable, boolean local, String devFile) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(text -> !text.isBlank())
                .or(() -> {
                    try {
                        return local
                                ? Optional.of(Files.readString(DevFiles.USUAL_FOLDER.resolve(devFile)))
                                : Optional.empty();
                    } catch (IOException none) {
                        return Optional.empty();
                    }
                })
                .map(String::strip);
    }
}
