package io.antiphon.lambda.clients;

import io.antiphon.lambda.redirect.RedirectRules;
import io.antiphon.lambda.redirect.RedirectTarget;
import java.net.URI;
import software.amazon.awssdk.http.SdkHttpRequest;

/** Redirects the signed requests that the AWS SDK for Java 2.x hands to any of its HTTP clients. */
public final class AwsSdk2RequestRedirector {

    private AwsSdk2RequestRedirector() {}

    public static SdkHttpRequest redirect(SdkHttpRequest request) {
        String authorization = request.firstMatchingHeader("Authorization").orElse(null);
        return RedirectRules.find(request.getUri(), authorization)
                .map(redirect -> apply(redirect, request))
                .orElse(request);
    }

    private static SdkHttpRequest apply(RedirectTarget redirect, SdkHttpRequest request) {
        URI url = redirect.url();
        SdkHttpRequest.Builder changed = request.toBuilder()
                .protocol(url.getScheme())
                .host(url.getHost())
                .port(url.getPort())
                .encodedPath(url.getRawPath())
                .clearQueryParameters()
                .putHeader("Host", url.getRawAuthority());
        redirect.headers().forEach(changed::putHeader);
        return changed.build();
    }
}
