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

/** Writes files, given by their relative paths, to a zip, a jar or a folder. */
public final class ArchiveWriter {
    private ArchiveWriter() {}

    /**
     * An existing zip or jar is replaced. A folder must be new or empty, so that none of the author's files is
     * overwritten.
     */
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

    /**
     * Writes a temporary file and moves it into place, so that a process that has the old file open can keep reading
     * it.
     */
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
                    .orElseThrow(() -> new IOException(file.getKey() + " would be outside the folder")));
            Files.createDirectories(requireNonNull(path.getParent()));
            Files.write(path, file.getValue());
        }
    }
}
