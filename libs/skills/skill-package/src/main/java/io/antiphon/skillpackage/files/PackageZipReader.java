package io.antiphon.skillpackage.files;

import static io.antiphon.skillpackage.files.BadArchiveException.malformed;
import static io.antiphon.skillpackage.files.BadArchiveException.tooLarge;
import static io.antiphon.skillpackage.findings.FindingText.quotePath;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.skillpackage.findings.FindingText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads a package's files from an untrusted zip. Only the entries that the package keeps are decompressed. */
final class PackageZipReader {

    /** A jar stored uncompressed in the zip exposes its own directory records, which are not entries of the zip. */
    private static final int NESTED_RECORDS_ALLOWANCE = 100_000;

    private static final int HEADER_BYTES_PER_ENTRY = 512;
    private static final int MAX_LINK_BYTES = 4096;
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final ZipFile zip;
    private final PackageFileCollector collector;
    private final Map<String, Optional<String>> links = new TreeMap<>();
    private long unreadBytes;

    private PackageZipReader(ZipFile zip, long length, PackageLimits limits) {
        this.zip = zip;
        this.unreadBytes = length;
        this.collector = new PackageFileCollector(limits);
    }

    static SkillFiles readFile(Path zip, PackageLimits limits) throws IOException {
        long size = Files.size(zip);
        long headers = (long) limits.maxEntries() * HEADER_BYTES_PER_ENTRY;
        if (size - headers > limits.maxUnpackedBytes() || size > PackageFileCollector.LARGEST_ARRAY) {
            throw tooLarge("The zip is larger than the limit of %s. Leave out dependencies, media and build output."
                    .formatted(FindingText.formatSize(
                            Math.min(limits.maxUnpackedBytes(), PackageFileCollector.LARGEST_ARRAY))));
        }
        return readBytes(Files.readAllBytes(zip), limits);
    }

    static SkillFiles readBytes(byte[] bytes, PackageLimits limits) {
        if (bytes.length == 0) {
            throw malformed("The zip is empty: it has no bytes. Send a zip of the skill's folder.");
        }
        // Commons Compress loads the whole directory into memory before its entries can be counted.
        if (countDirectoryRecords(bytes) - NESTED_RECORDS_ALLOWANCE > limits.maxEntries()) {
            throw PackageFileCollector.tooManyEntries(limits, "");
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .setIgnoreLocalFileHeader(true)
                .get()) {
            return new PackageZipReader(zip, bytes.length, limits).readEntries();
        } catch (BadArchiveException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Commons Compress reports some kinds of damage with unchecked exceptions.
            throw malformed(
                    bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K'
                            ? "The zip is truncated or damaged: its list of entries cannot be read. Create the zip again."
                            : "This is not a zip file. Send a zip of the skill's folder.");
        }
    }

    private static int countDirectoryRecords(byte[] zip) {
        int count = 0;
        for (int i = 0; i + 3 < zip.length; i++) {
            if (zip[i] == 'P' && zip[i + 1] == 'K' && zip[i + 2] == 1 && zip[i + 3] == 2) {
                count++;
            }
        }
        return count;
    }

    private SkillFiles readEntries() {
        Collections.list(zip.getEntries()).forEach(this::readEntry);
        links.forEach(collector::addLink);
        return collector.toSkillFiles();
    }

    private void readEntry(ZipArchiveEntry entry) {
        String name = entry.getName().replace('\\', '/');
        collector.countEntry(name);
        // Some cloud drives add an entry named "/" for the root folder.
        String path = name.equals("/")
                ? ""
                : PackagePaths.normalize(name)
                        .orElseThrow(() ->
                                badEntry(name, "escapes the package's folder. Zip the folder with relative paths."));
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw badEntry(name, "is encrypted. Create the zip without a password.");
        }
        try {
            if (entry.isUnixSymlink() && PackagePaths.isRelevantLink(path)) {
                links.put(path, linkTarget(entry, path));
            } else if (!name.endsWith("/") && isWanted(path, entry.getSize())) {
                collector.keep(path, inflate(entry, path));
            } else {
                collector.countUnpacked(name, entry.getSize());
            }
        } catch (IOException e) {
            throw badEntry(name, "is truncated or damaged. Create the zip again.");
        }
    }

    private boolean isWanted(String path, long size) {
        return MediaPaths.isMedia(path)
                ? collector.hasRoomForMedia(path, size)
                : PackagePaths.isKept(path) || PackagePaths.isLibraryFile(path);
    }

    private byte[] inflate(ZipArchiveEntry entry, String path) throws IOException {
        try (InputStream in = open(entry)) {
            byte[] content = collector.read(path, in);
            var checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw badEntry(path, "is damaged: its checksum is wrong. Create the zip again.");
            }
            return content;
        }
    }

    private Optional<String> linkTarget(ZipArchiveEntry entry, String path) throws IOException {
        try (InputStream in = open(entry)) {
            byte[] target = in.readNBytes(MAX_LINK_BYTES);
            collector.countUnpacked(path, target.length);
            return PackagePaths.resolve(PackagePaths.parent(path), new String(target, UTF_8));
        }
    }

    private InputStream open(ZipArchiveEntry entry) throws IOException {
        if (!METHODS.contains(entry.getMethod())) {
            throw badEntry(entry.getName(), "uses an unsupported compression method. Create the zip with Deflate.");
        }
        // With overlapping entries, a small zip could make the reader decompress the same bytes once for each entry.
        unreadBytes -= entry.getCompressedSize();
        if (unreadBytes < 0) {
            throw badEntry(entry.getName(), "is truncated or overlaps other entries. Create the zip again.");
        }
        return zip.getInputStream(entry);
    }

    private static BadArchiveException badEntry(String entry, String problem) {
        return malformed("The zip entry " + quotePath(entry) + " " + problem);
    }
}
