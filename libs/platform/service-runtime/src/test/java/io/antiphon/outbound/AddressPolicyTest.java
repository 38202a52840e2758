package io.antiphon.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests only the policy's decisions. No test here does a DNS lookup or opens a connection. */
class AddressPolicyTest {

    @ParameterizedTest
    @CsvSource({
        "public, 93.184.216.34, true",
        "public, 2606:2800:220:1::1, true",
        "public, 127.0.0.1, false",
        "public, 0.0.0.0, false",
        "public, 10.1.2.3, false",
        "public, 172.31.0.1, false",
        "public, 192.168.0.1, false",
        "public, 169.254.1.1, false",
        "public, 100.64.0.1, false",
        "public, 255.255.255.255, false",
        "public, ::1, false",
        "public, fd00::1, false",
        "public, fe80::1, false",
        "public, ::ffff:10.0.0.1, false",
        "public, 64:ff9b::a00:1, false",
        "public, 2002:a00:1::1, false",
        "loopback, 127.0.0.2, true",
        "loopback, ::1, true",
        "loopback, 10.0.0.1, false",
        "10.8.0.0/16, 10.8.3.4, true",
        "10.8.0.0/16, 10.9.0.1, false",
        "10.8.0.1, 10.8.0.1, true",
        "10.8.0.1, 10.8.0.2, false",
        "skills.internal, 10.0.0.1, true",
        "*.internal, 10.0.0.1, true",
        "internal, 10.0.0.1, false",
        "*.kills.internal, 10.0.0.1, false"
    })
    void entryAllowsOnlyWhatItNames(String entry, String address, boolean allowed) throws Exception {
        assertThat(new AddressPolicy(List.of(entry)).allows("Skills.Internal", InetAddress.getByName(address)))
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({
        "file:///etc/hosts, http:// or https://", "arn:aws:lambda:x, http:// or https://", "http://a b, not a URL",
        "http://me:pw@127.0.0.1/, user name or password", "http://127.0.0.1:3000, ANTIPHON_OUTBOUND_ALLOW",
                "http://[::1]/, ANTIPHON_OUTBOUND_ALLOW"
    })
    void urlThatCouldNeverBeCalledIsRejectedWithTheReason(String url, String reason) {
        assertThatThrownBy(() -> new AddressPolicy(List.of("public")).check(url))
                .hasMessageContaining(reason);
    }

    @Test
    void invalidPolicyEntryIsReported() {
        assertThatThrownBy(() -> new AddressPolicy(List.of("10.0.0.0/99"))).hasMessageContaining("'10.0.0.0/99'");
    }
}
