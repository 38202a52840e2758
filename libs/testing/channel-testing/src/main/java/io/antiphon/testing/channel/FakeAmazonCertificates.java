package io.antiphon.testing.channel;

import io.antiphon.testing.http.LoopbackHttpServer;
import io.antiphon.testing.http.TestHttpClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.jspecify.annotations.Nullable;

/** A fake of Amazon's certificate authority, and of the bucket that serves its signing certificates. */
public final class FakeAmazonCertificates {

    public static final String NAME = "echo-api.amazon.com";
    private static final Duration YEAR = Duration.ofDays(365);

    /** The tests need many keys, and a key of 2048 bits takes up to a second to generate. */
    private static final int FAST_KEY_BITS = 1024;

    private final Map<String, String> bucket = new ConcurrentHashMap<>();
    private final List<String> downloads = new CopyOnWriteArrayList<>();
    private final LoopbackHttpServer server = new LoopbackHttpServer(exchange -> {
        String path = exchange.getRequestURI().getPath();
        downloads.add(path);
        LoopbackHttpServer.answer(exchange, bucket.containsKey(path) ? 200 : 404, bucket.getOrDefault(path, ""));
    });
    private final Holder root = issue(null, null, YEAR, FAST_KEY_BITS);
    private final Holder intermediate = issue(root, null, YEAR, FAST_KEY_BITS);

    /** A key, and the chain of certificates for it. */
    public record Holder(X500Name name, KeyPair keys, String chain) {}

    /** Signs requests, and names the URL of its certificate. */
    public record Signer(Holder holder, String url) {

        public TestHttpClient sign(TestHttpClient api, byte[] body) {
            try {
                Signature signature = Signature.getInstance("SHA256withRSA");
                signature.initSign(holder.keys().getPrivate());
                signature.update(body);
                return api.with("Signature-256", Base64.getEncoder().encodeToString(signature.sign()))
                        .with("SignatureCertChainUrl", url);
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public Holder trustedAuthority() {
        return intermediate;
    }

    /** Creates a certificate authority. It is a root authority if the issuer is null. */
    public static Holder authority(@Nullable Holder issuer) {
        return issue(issuer, null, YEAR);
    }

    public Signer signer() {
        return signer(intermediate, NAME, YEAR);
    }

    public Signer signer(Holder issuer, String dnsName, Duration validFor) {
        Holder holder = issue(issuer, dnsName, validFor, FAST_KEY_BITS);
        String path = "/echo.api/" + UUID.randomUUID() + ".pem";
        bucket.put(path, holder.chain());
        return new Signer(holder, "https://s3.amazonaws.com" + path);
    }

    public List<String> downloads() {
        return downloads;
    }

    /** The settings that make a gateway trust this authority, and fetch certificates from loopback. */
    Map<String, Object> properties(Path folder) {
        try {
            return Map.of(
                    "antiphon.alexa.trust-roots",
                    Files.writeString(folder.resolve("roots.pem"), root.chain()).toString(),
                    "antiphon.alexa.certificate-source",
                    server.url());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Holder issue(@Nullable Holder issuer, @Nullable String dnsName, Duration validFor) {
        return issue(issuer, dnsName, validFor, 2048);
    }

    private static Holder issue(@Nullable Holder issuer, @Nullable String dnsName, Duration validFor, int keyBits) {
        try {
            var generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(keyBits);
            var subject = new Holder(new X500Name("CN=" + UUID.randomUUID()), generator.generateKeyPair(), "");
            Holder signer = issuer == null ? subject : issuer;
            Instant now = Instant.now();
            var certificate = new JcaX509v3CertificateBuilder(
                            signer.name(),
                            BigInteger.ONE,
                            Date.from(now.minus(YEAR)),
                            Date.from(now.plus(validFor)),
                            subject.name(),
                            subject.keys().getPublic())
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(dnsName == null));
            if (dnsName != null) {
                certificate.addExtension(
                        Extension.subjectAlternativeName,
                        false,
                        new GeneralNames(new GeneralName(GeneralName.dNSName, dnsName)));
            }
            byte[] der = certificate
                    .build(new JcaContentSignerBuilder("SHA256withRSA")
                            .build(signer.keys().getPrivate()))
                    .getEncoded();
            String pem = "-----BEGIN CERTIFICATE-----\n"
                    + Base64.getMimeEncoder().encodeToString(der) + "\n-----END CERTIFICATE-----\n";
            return new Holder(subject.name(), subject.keys(), pem + signer.chain());
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }
}
