package io.antiphon.lambda.redirect;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.net.spi.InetAddressResolver;
import java.net.spi.InetAddressResolverProvider;
import java.security.Security;
import java.util.stream.Stream;

/**
 * Blocks DNS lookups of Alexa's API hosts. A client that looks one up was not redirected, and would send the platform's
 * token to Amazon. The JDK loads this class as a service.
 */
public final class AlexaHostGuard extends InetAddressResolverProvider {

    private static volatile boolean enabled;

    /** Call this before the first lookup. Other programs that have the host on their class path are not affected. */
    public static void enable() {
        // Whether a lookup is allowed depends on the request, so the JDK must cache neither outcome. A cached address
        // from a request of the real Alexa would let the next request bypass this guard.
        Security.setProperty("networkaddress.cache.ttl", "0");
        Security.setProperty("networkaddress.cache.negative.ttl", "0");
        enabled = true;
    }

    @Override
    public String name() {
        return "antiphon-java-lambda";
    }

    @Override
    public InetAddressResolver get(Configuration configuration) {
        return enabled ? guarding(configuration.builtinResolver()) : configuration.builtinResolver();
    }

    static InetAddressResolver guarding(InetAddressResolver builtIn) {
        return new InetAddressResolver() {
            @Override
            public Stream<InetAddress> lookupByName(String host, LookupPolicy policy) throws UnknownHostException {
                if (RedirectRules.replacesAlexaHost(host)) {
                    throw new UnknownHostException("A connection to " + host
                            + " was refused, because its client cannot be redirected to the platform."
                            + " Call context.System.apiEndpoint, or use Apache HttpClient 4 or HttpURLConnection.");
                }
                return builtIn.lookupByName(host, policy);
            }

            @Override
            public String lookupByAddress(byte[] address) throws UnknownHostException {
                return builtIn.lookupByAddress(address);
            }
        };
    }
}
