package io.antiphon.skillpackage.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a package's files as a reproducible zip: the same files always produce the same bytes. */
final class PackageZipWriter {

    private static final LocalDate FIXED_DAY = LocalDate.of(2000, 1, 2);

    private PackageZipWriter() {}

    static byte[] write(NavigableMap<String, byte[]> contents, NavigableSet<String> unfollowedLinks) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipArchiveOutputStream(bytes)) {
            for (var file : contents.entrySet()) {
                add(zip, file.getKey(), UnixStat.FILE_FLAG, file.getValue());
            }
            // Each link points to itself. It causes the same warning when it is read again, and reveals no path on the
            // sender's disk.
            for (String link : unfollowedLinks) {
                add(zip, link, UnixStat.LINK_FLAG, PackagePaths.name(link).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipArchiveOutputStream zip, String path, int kind, byte[] content) throws IOException {
        var entry = new ZipArchiveEntry(path);
        entry.setUnixMode(kind | UnixStat.DEFAULT_FILE_PERM);
        // A zip stores local time, so a fixed local time produces the same bytes in every time zone.
        entry.setTime(FIXED_DAY.atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli());
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }
}
