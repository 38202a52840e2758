package io.antiphon.gateway.channel.alexa;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;

/** Amazon's rules for where a signing certificate may lie. */
final class CertificateUrlValidator {

    /** No escapes, so that nothing can turn into a dot or a slash after the check. */
    private static final Pattern PATH = Pattern.compile("/echo\\.api(/(?!\\.\\.?(/|$))[\\w.~-]++)++");

    private CertificateUrlValidator() {}

    /** The normalised path of a URL that meets them. */
    static String validatedPath(String url) {
        URI uri;
        try {
            uri = new URI(url).normalize();
        } catch (URISyntaxException e) {
            throw AlexaVerificationStep.CERTIFICATE_URL.failed("SignatureCertChainUrl is not a URL.");
        }
        require("https".equalsIgnoreCase(uri.getScheme()), "use https");
        require(
                "s3.amazonaws.com".equalsIgnoreCase(uri.getHost()) && uri.getUserInfo() == null,
                "have the host s3.amazonaws.com");
        require(uri.getPort() == -1 || uri.getPort() == 443, "have the port 443");
        require(PATH.matcher(uri.getRawPath()).matches(), "have a plain path under /echo.api/");
        return uri.getRawPath();
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw AlexaVerificationStep.CERTIFICATE_URL.failed("SignatureCertChainUrl must " + rule + ".");
        }
    }
}
