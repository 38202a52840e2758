package io.antiphon.gateway.storage;

import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.storage.MediaLink;
import io.antiphon.messages.storage.ReadMedia;
import io.antiphon.secrets.Encryptor;
import io.antiphon.storage.s3.ByteRange;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves the media links that replace a skill's pre-signed S3 URLs. The token in the path is the only credential. */
@Hidden // Only the platform makes these URLs, and browsers and players follow them.
@RestController
class MediaController {

    /**
     * A file is fetched in parts of this size. A part fits in one Kafka record, and the size also limits the memory
     * that a slow download holds.
     */
    private static final int PART_BYTES = 256 * 1024;

    private final KafkaServiceClient services;
    private final Encryptor encryptor;
    private final Clock clock;

    static final class BrokenDownloadException extends RuntimeException {
        BrokenDownloadException(ServiceException cause) {
            super("A media file could not be sent to its end.", cause);
        }
    }

    MediaController(KafkaServiceClient services, Encryptor encryptor, Clock clock) {
        this.services = services;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @GetMapping(MediaLink.PATH + "{token}/{name}")
    void readMedia(@PathVariable String token, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Duration lifetime = remainingLifetime(token);
        var link = new EncryptedText(token);
        ReadMedia.Part file = services.query(new ReadMedia(link, 0, 0));
        String ifRange = request.getHeader(HttpHeaders.IF_RANGE);
        String rangeHeader =
                ifRange == null || ifRange.equals(file.etag()) ? request.getHeader(HttpHeaders.RANGE) : null;
        ByteRange range = ByteRange.of(rangeHeader, file.fileSize()).orElse(null);
        if (range == null) {
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.fileSize());
            throw new ServiceException(
                    416, "INVALID_RANGE", "The range lies outside the file's %d bytes.".formatted(file.fileSize()));
        }
        writeHeaders(file, range, lifetime, response);
        try {
            if (!request.getMethod().equals("HEAD")) {
                writeContent(link, file, range, response);
            }
        } catch (ServiceException error) {
            if (response.isCommitted()) {
                throw new BrokenDownloadException(error);
            }
            response.reset();
            throw error;
        }
    }

    /**
     * An error body would be appended to the file. Rethrowing the exception makes the server close the connection
     * instead.
     */
    @ExceptionHandler
    void abortDownload(BrokenDownloadException failure) {
        throw failure;
    }

    private void writeContent(EncryptedText link, ReadMedia.Part file, ByteRange range, HttpServletResponse response)
            throws IOException {
        long end = range.offset() + range.length();
        for (long offset = range.offset(); offset < end; offset += PART_BYTES) {
            ReadMedia.Part part = services.query(new ReadMedia(link, offset, (int) Math.min(PART_BYTES, end - offset)));
            if (!part.etag().equals(file.etag())) {
                throw ServiceException.notRun("The file was replaced while it was being sent.");
            }
            response.getOutputStream().write(encryptor.decrypt(part.sealedContent()));
        }
    }

    private Duration remainingLifetime(String token) {
        MediaLink link = MediaLink.decrypt(token, encryptor)
                .orElseThrow(() -> new ServiceException(
                        404, "UNKNOWN_MEDIA", "This platform did not make the link. Check that it is complete."));
        Duration lifetime = Duration.between(clock.instant(), link.expiresAt());
        if (!lifetime.isPositive()) {
            throw new ServiceException(403, "EXPIRED_LINK", "The link has expired. Ask the skill again for a new one.");
        }
        return lifetime;
    }

    private static void writeHeaders(
            ReadMedia.Part file, ByteRange range, Duration lifetime, HttpServletResponse response) {
        if (range.partial()) {
            response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
            response.setHeader(HttpHeaders.CONTENT_RANGE, range.contentRange());
        }
        if (file.contentEncoding() != null) {
            response.setHeader(HttpHeaders.CONTENT_ENCODING, file.contentEncoding());
        }
        response.setContentType(file.contentType());
        response.setContentLengthLong(range.length());
        response.setHeader(HttpHeaders.ETAG, file.etag());
        response.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "private, max-age=" + lifetime.toSeconds());
        response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
        // The file comes from a skill and has the same origin as the console, so it must never run as a page.
        response.setHeader("Content-Security-Policy", "sandbox; default-src 'none'; img-src 'self'; media-src 'self'");
        response.setHeader("X-Content-Type-Options", "nosniff");
    }
}
