package io.antiphon.lambda.redirect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.net.spi.InetAddressResolver;
import java.net.spi.InetAddressResolverProvider;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK chooses its resolver and its DNS cache policy only once, so this test starts a separate JVM. */
class AlexaHostGuardTest {

    @Test
    void lookupForTheRealAlexaDoesNotUnblockTheHostForOtherRequests(@TempDir Path folder) throws Exception {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(InetAddressResolverProvider.class.getName()), FakeDns.class.getName());

        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        folder + File.pathSeparator + System.getProperty("java.class.path"),
                        TwoRequests.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8).lines())
                .endsWith("resolved", "blocked");
    }

    /** Puts the guard in front of a resolver that answers every name with one loopback address. */
    public static final class FakeDns extends InetAddressResolverProvider implements InetAddressResolver {
        static final String ADDRESS = "127.0.0.9";

        @Override
        public InetAddressResolver get(Configuration configuration) {
            return AlexaHostGuard.guarding(this);
        }

        @Override
        public String name() {
            return "fake";
        }

        @Override
        public Stream<InetAddress> lookupByName(String host, LookupPolicy policy) throws UnknownHostException {
            return Stream.of(InetAddress.getByAddress(host, new byte[] {127, 0, 0, 9}));
        }

        @Override
        public String lookupByAddress(byte[] address) {
            return "localhost";
        }
    }

    /** Looks up Alexa's API host in a request from the real Alexa, and then in a request from another channel. */
    public static final class TwoRequests {
        private TwoRequests() {}

        public static void main(String[] arguments) throws Exception {
            AlexaHostGuard.enable();
            if (!InetAddress.getAllByName("localhost")[0].getHostAddress().equals(FakeDns.ADDRESS)) {
                throw new IllegalStateException("The fake resolver is not installed, so the lookups are not made.");
            }
            System.out.println(lookUp(new PlatformCredentials("http://platform.invalid", "token", true)));
            System.out.println(lookUp(new PlatformCredentials("http://platform.invalid", "token", false)));
        }

        private static String lookUp(PlatformCredentials request) throws Exception {
            try {
                RedirectRules.runWith(request, () -> InetAddress.getAllByName("api.amazonalexa.com"));
                return "resolved";
            } catch (UnknownHostException e) {
                return "blocked";
            }
        }
    }
}
