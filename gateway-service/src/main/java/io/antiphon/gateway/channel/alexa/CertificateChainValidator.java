package io.antiphon.gateway.channel.alexa;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertPathBuilder;
import java.security.cert.CertStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateParsingException;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Validates that a certificate chain is Amazon's and leads to a trusted root. */
final class CertificateChainValidator {

    private static final String ALEXA_HOST = "echo-api.amazon.com";
    private static final Integer DNS_NAME = 2;

    private final Set<TrustAnchor> roots;

    CertificateChainValidator(@Nullable File rootsFile) throws IOException, GeneralSecurityException {
        List<X509Certificate> certificates =
                rootsFile == null ? jvmTrustRoots() : parse(Files.readAllBytes(rootsFile.toPath()));
        this.roots =
                certificates.stream().map(root -> new TrustAnchor(root, null)).collect(Collectors.toSet());
    }

    static List<X509Certificate> parse(byte[] pem) throws CertificateException {
        List<X509Certificate> certificates =
                CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(pem)).stream()
                        .map(X509Certificate.class::cast)
                        .toList();
        if (certificates.isEmpty()) {
            throw new CertificateException("There is no certificate in the file");
        }
        return certificates;
    }

    static void checkDates(X509Certificate certificate, Instant now) {
        Instant from = certificate.getNotBefore().toInstant();
        Instant until = certificate.getNotAfter().toInstant();
        if (now.isBefore(from) || now.isAfter(until)) {
            throw AlexaVerificationStep.CERTIFICATE_DATES.failed(
                    "The certificate is valid from %s until %s.".formatted(from, until));
        }
    }

    /** The first certificate of the chain must be the signing certificate. */
    void validate(List<X509Certificate> chain, Instant now) {
        X509Certificate signing = chain.getFirst();
        checkDates(signing, now);
        if (!hasAlexaName(signing)) {
            throw AlexaVerificationStep.CERTIFICATE_NAME.failed(
                    "The certificate's alternative names do not include " + ALEXA_HOST + ".");
        }
        try {
            var target = new X509CertSelector();
            target.setCertificate(signing);
            // A new certification path is built instead of validating the given chain. This tolerates an expired
            // cross-signature at the end of the chain.
            var parameters = new PKIXBuilderParameters(roots, target);
            parameters.addCertStore(CertStore.getInstance("Collection", new CollectionCertStoreParameters(chain)));
            parameters.setDate(Date.from(now));
            parameters.setRevocationEnabled(false);
            CertPathBuilder.getInstance("PKIX").build(parameters);
        } catch (GeneralSecurityException e) {
            throw AlexaVerificationStep.CERTIFICATE_CHAIN.failed("The certificate does not lead to a trusted root.");
        }
    }

    private static boolean hasAlexaName(X509Certificate certificate) {
        try {
            Collection<List<?>> names = certificate.getSubjectAlternativeNames();
            return names != null
                    && names.stream()
                            .anyMatch(name -> DNS_NAME.equals(name.get(0))
                                    && ALEXA_HOST.equalsIgnoreCase(String.valueOf(name.get(1))));
        } catch (CertificateParsingException e) {
            return false;
        }
    }

    private static List<X509Certificate> jvmTrustRoots() throws GeneralSecurityException {
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        return List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers());
    }
}
