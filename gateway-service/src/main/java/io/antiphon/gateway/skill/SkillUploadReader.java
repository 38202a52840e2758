package io.antiphon.gateway.skill;

import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.gateway.web.RequestLimitProperties;
import io.antiphon.messages.ServiceException;
import io.antiphon.skillpackage.files.BadArchiveException;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/**
 * Reads an uploaded skill package and keeps only the files that the platform needs, so that code and credentials never
 * leave the gateway.
 */
@Component
class SkillUploadReader {

    private final RequestBodyReader bodies;
    private final PackageLimits limits;

    /** Limits concurrent uploads, because each upload is held in memory both packed and unpacked. */
    private final Semaphore uploadPermits = new Semaphore(4, true);

    private final Duration maxWait;

    SkillUploadReader(RequestBodyReader bodies, RequestLimitProperties limits) {
        this.bodies = bodies;
        this.limits = new PackageLimits(
                limits.maxUnpacked().toBytes(), limits.maxPackageFiles().toBytes(), limits.maxPackageEntries());
        this.maxWait = limits.deadline();
    }

    /** A body that is sent as JSON is treated as a single interaction model for the given locale. */
    byte[] read(HttpServletRequest request, Locale locale) throws IOException, InterruptedException {
        if (!uploadPermits.tryAcquire(maxWait.toMillis(), TimeUnit.MILLISECONDS)) {
            throw ServiceException.notRun("The gateway is busy with other uploads.");
        }
        try {
            byte[] body = bodies.readUpload(request);
            boolean isZip = body.length > 1 && body[0] == 'P' && body[1] == 'K';
            boolean isModel =
                    !isZip && String.valueOf(request.getContentType()).startsWith(MediaType.APPLICATION_JSON_VALUE);
            return SkillFiles.fromZip(isModel ? zipOf(locale.toLanguageTag() + ".json", body) : body, limits)
                    .toZip();
        } catch (BadArchiveException e) {
            String message = String.valueOf(e.getMessage());
            throw e.kind() == BadArchiveException.Kind.TOO_LARGE
                    ? new ServiceException(413, "TOO_LARGE", message)
                    : new ServiceException(400, "INVALID_ARCHIVE", message);
        } finally {
            uploadPermits.release();
        }
    }

    private static byte[] zipOf(String name, byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }
}
