package io.antiphon.cli.folder;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.antiphon.skillpackage.files.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a set of files, by relative path, to the disk. */
public final class ArchiveWriter {
    private ArchiveWriter() {}

    /** A zip or jar is replaced whole. A folder must be new or empty, so that nothing of the author's is overwritten. */
    public static void write(Map<String, byte[]> files, Path to) {
        try {
            Files.createDirectories(requireNonNullElse(to.toAbsolutePath().getParent(), to));
            if (to.toString().matches("(?is).*\\.(zip|jar)")) {
                writeZip(files, to);
            } else {
                writeFolder(files, to);
            }
        } catch (IOException e) {
            throw new CommandException("Cannot write %s: %s".formatted(to, e), e);
        }
    }

    /** Moved into place, so that whoever has the old one open keeps reading that. */
    private static void writeZip(Map<String, byte[]> files, Path to) throws IOException {
        Path next = to.resolveSibling(to.getFileName() + ".next");
        try (var zip = new ZipOutputStream(Files.newOutputStream(next))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        Files.move(next, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void writeFolder(Map<String, byte[]> files, Path to) throws IOException {
        try (Stream<Path> present = Files.list(Files.createDirectories(to))) {
            if (present.findAny().isPresent()) {
                throw new CommandException(to + " is not empty. Name a new folder, or a file that ends in .zip.");
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = to.resolve(SkillFiles.resolve("", file.getKey())
                    .orElseThrow(() -> new IOException(file.getKey() + " would lie outside it")));
            Files.createDirectories(requireNonNull(path.getParent()));
            Files.write(path, file.getValue());
        }
    }
}
