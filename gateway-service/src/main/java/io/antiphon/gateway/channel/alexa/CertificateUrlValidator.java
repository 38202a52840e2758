package io.antiphon.gateway.channel.alexa;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;

/** Validates the URL of a signing certificate by Amazon's rules. */
final class CertificateUrlValidator {

    /** Percent escapes are not allowed, so that nothing can be decoded to a dot or a slash after the check. */
    private static final Pattern PATH = Pattern.compile("/echo\\.api(/(?!\\.\\.?(/|$))[\\w.~-]++)++");

    private CertificateUrlValidator() {}

    /** Returns the normalized path of a valid URL, and rejects any other URL. */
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
