package io.antiphon.cli.client;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.DevFileNames;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options {@code --url} and {@code --key}, which select a running platform. */
public final class PlatformOptions {

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:ANTIPHON_URL}",
            description = "The URL of a running platform. Default: the environment variable ANTIPHON_URL.")
    private @Nullable String url;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description =
                    "Your API key. Default: the environment variable ANTIPHON_API_KEY or, for a URL on this machine, dev mode's key in .antiphon/.")
    private @Nullable String key;

    /** Returns the connection to the platform, or empty if the user passed no URL. */
    public Optional<PlatformConnection> connection() {
        return Optional.ofNullable(url).filter(text -> !text.isBlank()).map(text -> {
            boolean local = parseUrl(text).getHost().matches("localhost|127\\.0\\.0\\.1|\\[::1]");
            String found = Optional.ofNullable(key)
                    .or(() -> readSecret("ANTIPHON_API_KEY", local, DevFileNames.ADMIN_KEY))
                    .orElseThrow(() -> CommandException.platformUnavailable(
                            "%s needs an API key. Set ANTIPHON_API_KEY, or pass --key.".formatted(text), null));
            if (!found.matches("[!-~]+")) {
                throw CommandException.platformUnavailable(
                        "The API key is empty, or contains spaces or characters that are not printable ASCII.", null);
            }
            return new PlatformConnection(
                    new PlatformHttpClient(text, found),
                    skill -> readSecret("ANTIPHON_CLIENT_SECRET", local, DevFileNames.clientSecret(skill)));
        });
    }

    public static URI parseUrl(String url) {
        try {
            var uri = new URI(url);
            if (uri.getHost() != null && url.matches("https?://[^?#]*")) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // A syntax error gets the same message as any other invalid URL.
        }
        throw new CommandException(
                "%s is not a valid platform URL. Write it like http://127.0.0.1:8080.".formatted(url));
    }

    /**
     * Reads a secret from the environment or, for a local URL only, from dev mode's folder. Dev mode's secrets must
     * never be sent to another machine.
     */
    private static Optional<String> readSecret(String variable, boolean local, String devFile) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(text -> !text.isBlank())
                .or(() -> {
                    try {
                        return local
                                ? Optional.of(Files.readString(DevFileNames.DEFAULT_FOLDER.resolve(devFile)))
                                : Optional.empty();
                    } catch (IOException none) {
                        return Optional.empty();
                    }
                })
                .map(String::strip);
    }
}
