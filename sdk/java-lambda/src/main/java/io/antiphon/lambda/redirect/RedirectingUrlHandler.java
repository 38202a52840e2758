package io.antiphon.lambda.redirect;

import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Optional;

/** Redirects the calls to Alexa's API that a skill makes with {@link URL#openConnection()}. */
public final class RedirectingUrlHandler extends URLStreamHandler {

    /** A URL made before this handler was installed. URLs derived from it keep the JDK's own handler. */
    private final URL builtIn;

    private RedirectingUrlHandler(URL builtIn) {
        this.builtIn = builtIn;
    }

    public static void install() throws IOException {
        var handler = new RedirectingUrlHandler(URI.create("https://localhost/").toURL());
        URL.setURLStreamHandlerFactory(protocol -> protocol.equals("https") ? handler : null);
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        return destination(url).openConnection();
    }

    @Override
    protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
        return destination(url).openConnection(proxy);
    }

    @Override
    protected int getDefaultPort() {
        return builtIn.getDefaultPort();
    }

    @SuppressWarnings("deprecation") // Only this constructor takes the handler from another URL.
    private URL destination(URL url) throws IOException {
        return new URL(builtIn, redirected(url).map(URI::toString).orElseGet(url::toString));
    }

    private static Optional<URI> redirected(URL url) {
        try {
            return RedirectRules.findForAlexaCall(url.toURI());
        } catch (URISyntaxException e) {
            // URL accepts more syntax than URI does. If such a URL names Alexa's API, AlexaHostGuard blocks it.
            return Optional.empty();
        }
    }
}
