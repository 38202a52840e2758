package io.antiphon.lambda.clients;

import io.antiphon.lambda.redirect.RedirectRules;
import io.antiphon.lambda.redirect.RedirectTarget;
import java.net.URI;
import java.util.Optional;
import org.apache.http.Header;
import org.apache.http.HttpHost;
import org.apache.http.HttpRequest;
import org.apache.http.client.methods.HttpRequestBase;
import org.apache.http.client.utils.URIUtils;
import org.jspecify.annotations.Nullable;

/** Redirects requests of Apache HttpClient 4, which both ASK SDKs and the AWS SDK for Java 1.x use. */
public final class ApacheRequestRedirector {

    private ApacheRequestRedirector() {}

    /** Changes the request if it belongs to the platform, and returns the host to connect to. */
    public static @Nullable HttpHost redirect(@Nullable HttpHost target, HttpRequest request) {
        if (target == null || !(request instanceof HttpRequestBase call) || call.getURI() == null) {
            return target;
        }
        URI url = call.getURI().isAbsolute()
                ? call.getURI()
                : URI.create(target.toURI() + "/").resolve(call.getURI());
        Header authorization = call.getFirstHeader("Authorization");
        Optional<RedirectTarget> redirect =
                RedirectRules.find(url, authorization == null ? null : authorization.getValue());
        if (redirect.isEmpty()) {
            return target;
        }
        call.setURI(redirect.get().url());
        call.removeHeaders("Host");
        redirect.get().headers().forEach(call::setHeader);
        return URIUtils.extractHost(call.getURI());
    }
}
