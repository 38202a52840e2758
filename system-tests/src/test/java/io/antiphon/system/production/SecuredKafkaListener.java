package io.antiphon.system.production;

import io.antiphon.embedded.FreePorts;
import io.antiphon.testing.channel.FakeAmazonCertificates;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/**
 * A second listener of a Kafka broker. It requires a client certificate and a password, and grants only the permissions
 * that the manual lists.
 */
final class SecuredKafkaListener {
    private static final String USER = "antiphon";
    private static final String PASSWORD = "kafka's password";
    private static final String LOGIN = "org.apache.kafka.common.security.scram.ScramLoginModule required";

    private final FakeAmazonCertificates.Holder authority = FakeAmazonCertificates.authority(null);
    private final FakeAmazonCertificates.Holder broker =
            FakeAmazonCertificates.issue(authority, "localhost", Duration.ofDays(1));
    private final FakeAmazonCertificates.Holder client =
            FakeAmazonCertificates.issue(authority, "client", Duration.ofDays(1));
    private final String address = "localhost:" + FreePorts.next();

    String address() {
        return address;
    }

    /** Returns the credentials, under the keys that the chart reads from Kubernetes secrets. */
    Map<String, String> secrets() {
        return Map.of(
                "kafka-jaas-config", "%s username=\"%s\" password=\"%s\";".formatted(LOGIN, USER, PASSWORD),
                "ca.crt", authority.chain(),
                "tls.crt", client.chain(),
                "tls.key", key(client));
    }

    void addTo(Properties settings) {
        settings.put("listeners", settings.get("listeners") + ",GUARDED://" + address);
        settings.put("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,GUARDED:SASL_SSL");
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        settings.put("super.users", "User:ANONYMOUS");
        Map.of(
                        "sasl.enabled.mechanisms",
                        "SCRAM-SHA-512",
                        "scram-sha-512.sasl.jaas.config",
                        LOGIN + ";",
                        "ssl.client.auth",
                        "required",
                        "ssl.keystore.type",
                        "PEM",
                        "ssl.keystore.key",
                        key(broker),
                        "ssl.keystore.certificate.chain",
                        broker.chain(),
                        "ssl.truststore.type",
                        "PEM",
                        "ssl.truststore.certificates",
                        authority.chain())
                .forEach((name, value) -> settings.put("listener.name.guarded." + name, value));
    }

    void admitUser(String openListener) throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", openListener))) {
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(
                            USER, new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), PASSWORD)))
                    .all()
                    .get();
            admin.createAcls(List.of(
                            allow(ResourceType.TOPIC, AclOperation.CREATE),
                            allow(ResourceType.TOPIC, AclOperation.READ),
                            allow(ResourceType.TOPIC, AclOperation.WRITE),
                            allow(ResourceType.GROUP, AclOperation.READ)))
                    .all()
                    .get();
        }
    }

    private static AclBinding allow(ResourceType type, AclOperation operation) {
        return new AclBinding(
                new ResourcePattern(type, "antiphon.", PatternType.PREFIXED),
                new AccessControlEntry("User:" + USER, "*", operation, AclPermissionType.ALLOW));
    }

    private static String key(FakeAmazonCertificates.Holder holder) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(
                        "PRIVATE KEY",
                        Base64.getMimeEncoder()
                                .encodeToString(holder.keys().getPrivate().getEncoded()));
    }
}
