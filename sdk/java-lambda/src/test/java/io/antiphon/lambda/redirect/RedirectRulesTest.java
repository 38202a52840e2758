package io.antiphon.lambda.redirect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.spi.InetAddressResolver;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RedirectRulesTest {

    private static final PlatformCredentials REQUEST =
            new PlatformCredentials("http://platform.invalid", "token", false);
    private static final PlatformCredentials FROM_ALEXA =
            new PlatformCredentials("http://platform.invalid", "token", true);

    @Test
    void onlyAwsCallsWithThePlaceholderKeyAreForwarded() throws Exception {
        assertThat(redirect(REQUEST, "https://b.s3.amazonaws.com/k?Credential=ANTIPHONSKILLSTORAGE", null))
                .contains("http://platform.invalid/v1/aws/b.s3.amazonaws.com");
        assertThat(redirect(REQUEST, "https://b.s3.amazonaws.com/k", "Credential=OWNKEY"))
                .isEmpty();
        assertThat(redirect(REQUEST, "https://b.s3.amazonaws.com/k", null)).isEmpty();
        assertThat(redirect(REQUEST, "https://notamazonaws.com/k", "Credential=ANTIPHONSKILLSTORAGE"))
                .isEmpty();
    }

    @Test
    void profilesAndTheRealAlexasCallsStayWithAmazon() throws Exception {
        assertThat(redirect(REQUEST, "https://api.amazon.com/user/profile", null))
                .isEmpty();
        assertThat(redirect(FROM_ALEXA, "https://api.amazon.com/auth/o2/token", null))
                .isEmpty();
        assertThat(redirect(FROM_ALEXA, "https://api.amazonalexa.com/v1/directives", null))
                .isEmpty();
    }

    @Test
    void alexasHostsAreLookedUpOnlyForTheRealAlexa() throws Exception {
        InetAddressResolver guard = AlexaHostGuard.guarding(new InetAddressResolver() {
            @Override
            public Stream<InetAddress> lookupByName(String host, LookupPolicy policy) {
                return Stream.of(InetAddress.getLoopbackAddress());
            }

            @Override
            public String lookupByAddress(byte[] address) {
                return "localhost";
            }
        });

        assertThatThrownBy(() -> guard.lookupByName("api.amazonalexa.com", null))
                .isInstanceOf(UnknownHostException.class)
                .hasMessageContaining("Call context.System.apiEndpoint");
        assertThat(guard.lookupByName("backend.invalid", null)).hasSize(1);
        assertThat(RedirectRules.runWith(FROM_ALEXA, () -> guard.lookupByName("api.amazonalexa.com", null)))
                .hasSize(1);
    }

    private static Optional<String> redirect(PlatformCredentials access, String url, String authorization)
            throws Exception {
        return RedirectRules.runWith(access, () -> RedirectRules.find(URI.create(url), authorization))
                .map(redirect -> redirect.url().toString());
    }
}
