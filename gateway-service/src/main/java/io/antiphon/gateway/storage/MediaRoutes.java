package io.antiphon.gateway.storage;

import io.antiphon.gateway.web.Services;
import io.antiphon.messages.storage.MediaLink;
import io.antiphon.messages.storage.ReadMedia;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Vault;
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

/** Serves the links that stand in for a skill's pre-signed S3 URLs. The token in the path is all the proof that is needed. */
@Hidden // Only the platform makes these URLs, and browsers and players follow them.
@RestController
class MediaRoutes {

    /** Small enough for one Kafka record, and it bounds the memory that a slow download holds. */
    private static final int PART_BYTES = 256 * 1024;

    private final Services services;
    private final Vault vault;
    private final Clock clock;

    static final class BrokenDownloadException extends RuntimeException {
        BrokenDownloadException(Refusal cause) {
            super("A media file could not be sent to its end.", cause);
        }
    }

    MediaRoutes(Services services, Vault vault, Clock clock) {
        this.services = services;
        this.vault = vault;
        this.clock = clock;
    }

    @GetMapping(MediaLink.PATH + "{token}/{name}")
    void readMedia(@PathVariable String token, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Duration life = lifeLeft(token);
        var link = new Sealed(token);
        ReadMedia.Part file = services.ask(new ReadMedia(link, 0, 0));
        String ifRange = request.getHeader(HttpHeaders.IF_RANGE);
        String wanted = ifRange == null || ifRange.equals(file.etag()) ? request.getHeader(HttpHeaders.RANGE) : null;
        ByteRange range = ByteRange.of(wanted, file.fileSize()).orElse(null);
        if (range == null) {
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.fileSize());
            throw new Refusal(
                    416, "INVALID_RANGE", "The range lies outside the file's %d bytes.".formatted(file.fileSize()));
        }
        writeHeaders(file, range, life, response);
        try {
            if (!request.getMethod().equals("HEAD")) {
                writeContent(link, file, range, response);
            }
        } catch (Refusal refusal) {
            if (response.isCommitted()) {
                throw new BrokenDownloadException(refusal);
            }
            response.reset();
            throw refusal;
        }
    }

    /** An error body would become a part of the file. The server closes the connection if the failure reaches it. */
    @ExceptionHandler
    void breakOff(BrokenDownloadException failure) {
        throw failure;
    }

    private void writeContent(Sealed link, ReadMedia.Part file, ByteRange range, HttpServletResponse response)
            throws IOException {
        long end = range.offset() + range.length();
        for (long offset = range.offset(); offset < end; offset += PART_BYTES) {
            ReadMedia.Part part = services.ask(new ReadMedia(link, offset, (int) Math.min(PART_BYTES, end - offset)));
            if (!part.etag().equals(file.etag())) {
                throw Refusal.notRun("The file was replaced while it was being sent.");
            }
            response.getOutputStream().write(vault.open(part.sealedContent()));
        }
    }

    private Duration lifeLeft(String token) {
        MediaLink link = MediaLink.open(token, vault)
                .orElseThrow(() -> new Refusal(
                        404, "UNKNOWN_MEDIA", "This platform did not make the link. Check that it is complete."));
        Duration life = Duration.between(clock.instant(), link.expiresAt());
        if (!life.isPositive()) {
            throw new Refusal(403, "EXPIRED_LINK", "The link has expired. Ask the skill again for a new one.");
        }
        return life;
    }

    private static void writeHeaders(
            ReadMedia.Part file, ByteRange range, Duration life, HttpServletResponse response) {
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
        response.setHeader(HttpHeaders.CACHE_CONTROL, "private, max-age=" + life.toSeconds());
        response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
        // The file is a skill's, and shares its origin with the console, so it must never run as a page.
        response.setHeader("Content-Security-Policy", "sandbox; default-src 'none'; img-src 'self'; media-src 'self'");
        response.setHeader("X-Content-Type-Options", "nosniff");
    }
}
