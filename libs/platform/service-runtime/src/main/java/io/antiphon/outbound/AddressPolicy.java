package io.antiphon.outbound;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressNetwork;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** Decides which network addresses the platform may call, from the operator's {@code antiphon.outbound.allow}. */
@ConfigurationProperties("antiphon.outbound")
public final class AddressPolicy {

    private static final List<IPAddress> GLOBAL = ranges("0.0.0.0/0", "2000::/3");

    /** IANA's special-purpose ranges, and the IPv6 ranges that embed an IPv4 address. */
    private static final List<IPAddress> NOT_PUBLIC = ranges(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3",
            "2001::/23",
            "2001:db8::/32",
            "2002::/16");

    private static final Pattern HOST_NAME = Pattern.compile("(\\*\\.)?[a-z0-9_][a-z0-9_.-]*");

    private final List<Rule> rules;

    private interface Rule {
        boolean allows(String host, InetAddress address);
    }

    /** Each entry is {@code public}, {@code loopback}, an address or CIDR range, a host name, or {@code *.domain}. */
    public AddressPolicy(@DefaultValue("public") List<String> allow) {
        this.rules = allow.stream()
                .map(entry -> rule(entry.strip().toLowerCase(Locale.ROOT)))
                .toList();
    }

    /**
     * Returns the host's allowed addresses. The HTTP client connects to exactly these, so a second DNS lookup cannot
     * return an address that was not checked.
     */
    InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] found = InetAddress.getAllByName(host);
        InetAddress[] allowed =
                Arrays.stream(found).filter(address -> allows(host, address)).toArray(InetAddress[]::new);
        if (allowed.length == 0) {
            throw new ForbiddenAddressException(host);
        }
        return allowed;
    }

    boolean allows(String host, InetAddress address) {
        return rules.stream().anyMatch(rule -> rule.allows(host.toLowerCase(Locale.ROOT), address));
    }

    /**
     * Parses and checks a URL that will be called later, so that a mistake is reported early. A host that does not
     * resolve yet is accepted.
     *
     * @throws IllegalArgumentException with the reason, if the URL could never be called
     */
    public URI check(String url) {
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("It is not a URL: " + e.getReason() + ".", e);
        }
        if (!Set.of("http", "https").contains(String.valueOf(uri.getScheme()))
                || uri.getHost() == null
                || uri.getPort() > 0xFFFF) {
            throw new IllegalArgumentException("It must be an http:// or https:// URL with a valid host and port.");
        }
        if (uri.getUserInfo() != null) {
            throw new IllegalArgumentException("It must not contain a user name or password.");
        }
        try {
            resolve(uri.getHost());
        } catch (ForbiddenAddressException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        } catch (UnknownHostException e) {
            // The host may resolve later, and each call checks it again.
        }
        return uri;
    }

    private static Rule rule(String entry) {
        if (entry.equals("public")) {
            return (host, address) -> within(GLOBAL, address) && !within(NOT_PUBLIC, address);
        }
        if (entry.equals("loopback")) {
            return (host, address) -> address.isLoopbackAddress();
        }
        if (entry.matches("[0-9./]+|.*:.*") && new IPAddressString(entry).isIPAddress()) {
            List<IPAddress> range = ranges(entry);
            return (host, address) -> within(range, address);
        }
        if (HOST_NAME.matcher(entry).matches()) {
            return (host, address) -> entry.startsWith("*") ? host.endsWith(entry.substring(1)) : host.equals(entry);
        }
        throw new IllegalArgumentException(
                "'%s' in ANTIPHON_OUTBOUND_ALLOW is none of: public, loopback, an address, a CIDR range, a host name."
                        .formatted(entry));
    }

    private static boolean within(List<IPAddress> ranges, InetAddress address) {
        IPAddress candidate = new IPAddressNetwork.IPAddressGenerator().from(address.getAddress());
        return ranges.stream().anyMatch(range -> range.contains(candidate));
    }

    private static List<IPAddress> ranges(String... ranges) {
        return Arrays.stream(ranges)
                .map(range -> new IPAddressString(range).getAddress().toPrefixBlock())
                .toList();
    }
}
