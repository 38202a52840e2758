package io.antiphon.lambda.redirect;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.net.spi.InetAddressResolver;
import java.net.spi.InetAddressResolverProvider;
import java.security.Security;
import java.util.stream.Stream;

/**
 * Refuses to look up Alexa's API hosts. A client that gets this far was not redirected, and would take the platform's
 * token to Amazon. The JDK finds this class as a service.
 */
public final class AlexaHostGuard extends InetAddressResolverProvider {

    private static volatile boolean enabled;

    /** Call this before the first lookup. Other programs that have the host on their class path are not affected. */
    public static void enable() {
        // A refusal must not be remembered, because the next request may be from the real Alexa.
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
