package io.antiphon.gateway.skill;

import io.antiphon.gateway.web.Bodies;
import io.antiphon.gateway.web.Limits;
import io.antiphon.messages.Refusal;
import io.antiphon.skillpackage.BadArchiveException;
import io.antiphon.skillpackage.PackageLimits;
import io.antiphon.skillpackage.SkillFiles;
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

/** Cuts an upload down to the files that the platform reads, so that code and credentials go no further than here. */
@Component
class Uploads {

    private final Bodies bodies;
    private final PackageLimits limits;

    /** Each upload is held in memory, packed and unpacked. */
    private final Semaphore places = new Semaphore(4, true);

    private final Duration patience;

    Uploads(Bodies bodies, Limits limits) {
        this.bodies = bodies;
        this.limits = new PackageLimits(
                limits.maxUnpacked().toBytes(), limits.maxPackageFiles().toBytes(), limits.maxPackageEntries());
        this.patience = limits.deadline();
    }

    /** A body that is sent as JSON is a lone interaction model, for the given locale. */
    byte[] read(HttpServletRequest request, Locale locale) throws IOException, InterruptedException {
        if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
            throw Refusal.notRun("The gateway is busy with other uploads.");
        }
        try {
            byte[] body = bodies.upload(request);
            boolean isZip = body.length > 1 && body[0] == 'P' && body[1] == 'K';
            boolean isModel =
                    !isZip && String.valueOf(request.getContentType()).startsWith(MediaType.APPLICATION_JSON_VALUE);
            return SkillFiles.fromZip(isModel ? zipOf(locale.toLanguageTag() + ".json", body) : body, limits)
                    .toZip();
        } catch (BadArchiveException e) {
            String message = String.valueOf(e.getMessage());
            throw e.kind() == BadArchiveException.Kind.TOO_LARGE
                    ? new Refusal(413, "TOO_LARGE", message)
                    : new Refusal(400, "INVALID_ARCHIVE", message);
        } finally {
            places.release();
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
