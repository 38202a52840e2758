package io.antiphon.lambda.redirect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides which calls to Amazon's hosts go to the platform instead. The methods are static because the skill, not the
 * host, creates the HTTP clients.
 */
public final class RedirectRules {

    private static final String PLACEHOLDER_KEY = "ANTIPHONSKILLSTORAGE";
    private static final Pattern ALEXA_HOST = Pattern.compile("(?i)api\\.((eu|fe)\\.)?amazonalexa\\.com\\.?");
    private static final Pattern LOGIN_HOST = Pattern.compile("(?i)api\\.amazon\\.(com|co\\.uk|co\\.jp)\\.?");
    private static final Pattern TOKEN_PATH = Pattern.compile("(?i)/+auth/o2/token/?");

    // Child threads do not inherit the value, because a pooled thread would keep one user's token for the next user's
    // work.
    private static final ThreadLocal<@Nullable PlatformCredentials> REQUEST = new ThreadLocal<>();

    private RedirectRules() {}

    /** Runs a handler, so that the calls on its thread use the credentials of its request. */
    public static <T> T runWith(PlatformCredentials request, Callable<T> handler) throws Exception {
        REQUEST.set(request);
        try {
            return handler.call();
        } finally {
            REQUEST.remove();
        }
    }

    /** Returns the redirect for a call that is ready to be sent, or empty if the call keeps its destination. */
    public static Optional<RedirectTarget> find(URI url, @Nullable String authorization) {
        String host = hostOf(url);
        if (host.endsWith(".amazonaws.com")
                && (hasPlaceholderKey(authorization) || hasPlaceholderKey(url.getRawQuery()))) {
            return Optional.of(toStorage(host, url));
        }
        return findForAlexaCall(url).map(destination -> new RedirectTarget(destination, Map.of()));
    }

    static Optional<URI> findForAlexaCall(URI url) {
        String host = hostOf(url);
        // The login host also serves the profiles of linked accounts, and those calls must still go to Amazon.
        boolean asksForToken = LOGIN_HOST.matcher(host).matches()
                && TOKEN_PATH.matcher(url.getRawPath()).matches();
        if (replacesAlexaHost(host) || (asksForToken && !isRequestFromAlexa())) {
            return Optional.of(URI.create(platformUrl(host) + pathAndQuery(url)));
        }
        return Optional.empty();
    }

    static boolean replacesAlexaHost(String host) {
        return ALEXA_HOST.matcher(host).matches() && !isRequestFromAlexa();
    }

    private static RedirectTarget toStorage(String host, URI url) {
        return new RedirectTarget(
                URI.create(platformUrl(host) + "/v1/aws/" + host),
                Map.of("Antiphon-Aws-Path", pathAndQuery(url), "Authorization", authorization(host)));
    }

    private static String platformUrl(String host) {
        PlatformCredentials request = REQUEST.get();
        return (request == null ? variable("ANTIPHON_URL", host) : request.url()).replaceFirst("/+$", "");
    }

    private static String authorization(String host) {
        PlatformCredentials request = REQUEST.get();
        if (request != null) {
            return "Bearer " + request.token();
        }
        String credentials = variable("ANTIPHON_CLIENT_ID", host) + ":" + variable("ANTIPHON_CLIENT_SECRET", host);
        return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }

    private static String variable(String name, String host) {
        String value = System.getenv(name);
        if (value == null || value.isBlank()) {
            throw new IllegalStateException(
                    "The skill called %s outside any request, which needs the variable %s. Set it and start the host again."
                            .formatted(host, name));
        }
        return value;
    }

    private static boolean isRequestFromAlexa() {
        PlatformCredentials request = REQUEST.get();
        return request != null && request.fromAlexa();
    }

    private static boolean hasPlaceholderKey(@Nullable String text) {
        return text != null && text.contains(PLACEHOLDER_KEY);
    }

    private static String hostOf(URI url) {
        return Objects.requireNonNullElse(url.getHost(), "").toLowerCase(Locale.ROOT);
    }

    private static String pathAndQuery(URI url) {
        String path = url.getRawPath().isEmpty() ? "/" : url.getRawPath();
        return url.getRawQuery() == null ? path : path + "?" + url.getRawQuery();
    }
}
