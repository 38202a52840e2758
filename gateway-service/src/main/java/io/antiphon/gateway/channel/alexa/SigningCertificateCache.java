package io.antiphon.gateway.channel.alexa;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.antiphon.messages.ServiceException;
import io.antiphon.outbound.AddressPolicy;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.IOException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.springframework.stereotype.Component;

/** Downloads, validates and caches the certificates that Amazon signs requests with. */
@Component
class SigningCertificateCache implements AutoCloseable {

    private static final OutboundHttpClient.Limits DOWNLOAD_LIMITS =
            new OutboundHttpClient.Limits(Duration.ofSeconds(3), 64 * 1024);

    private final URI source;
    private final CertificateChainValidator trust;
    private final Clock clock;
    private final OutboundHttpClient outbound;

    /** Only trusted certificates are cached, so an attacker cannot fill the cache. */
    private final AsyncLoadingCache<String, X509Certificate> trusted;

    SigningCertificateCache(AlexaChannelProperties properties, Clock clock)
            throws IOException, GeneralSecurityException {
        this.source = properties.certificateSource();
        this.trust = new CertificateChainValidator(properties.trustRoots());
        this.clock = clock;
        this.outbound = new OutboundHttpClient(new AddressPolicy(List.of(source.getHost())));
        this.trusted = Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofHours(6))
                .executor(Thread::startVirtualThread)
                .buildAsync(this::download);
    }

    X509Certificate get(String url) {
        String path = CertificateUrlValidator.validatedPath(url);
        try {
            X509Certificate certificate = trusted.get(path).join();
            CertificateChainValidator.checkDates(certificate, clock.instant());
            return certificate;
        } catch (CompletionException e) {
            throw e.getCause() instanceof ServiceException error ? error : e;
        }
    }

    @Override
    public void close() {
        outbound.close();
    }

    private X509Certificate download(String path) {
        try {
            OutboundHttpClient.Response response = outbound.get(source.resolve(path), DOWNLOAD_LIMITS);
            if (response.status() != 200) {
                throw AlexaVerificationStep.CERTIFICATE_DOWNLOAD.failed(
                        "Downloading the certificate returned HTTP status " + response.status() + ".");
            }
            List<X509Certificate> chain = CertificateChainValidator.parse(response.body());
            trust.validate(chain, clock.instant());
            return chain.getFirst();
        } catch (IOException e) {
            throw AlexaVerificationStep.CERTIFICATE_DOWNLOAD.failed(
                    "The certificate cannot be fetched: " + e.getClass().getSimpleName() + ".");
        } catch (CertificateException e) {
            throw AlexaVerificationStep.CERTIFICATE_DOWNLOAD.failed("The URL does not hold certificates in PEM form.");
        }
    }
}
