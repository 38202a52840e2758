package io.antiphon.cli.dev;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.DevFileNames;
import io.antiphon.secrets.Secrets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that holds all of dev mode's state. A file lock ensures that only one process uses it at a time. */
final class DevDataFolder {

    private final Path path;

    /** The operating system releases the lock when the process ends, even after a crash. */
    @SuppressWarnings(
            "UnusedVariable") // The reference keeps the lock's channel from being garbage collected and closed.
    private final FileLock lock;

    private DevDataFolder(Path path, FileLock lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates the folder if it is missing. Rejects a folder that contains another program's data. */
    static Path create(Path path) {
        try {
            Files.createDirectories(
                    path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            Path lockFile = path.resolve(DevFileNames.LOCK);
            if (Files.exists(lockFile)) {
                return path;
            }
            if (Stream.of("postgres", "kafka", "skills").map(path::resolve).anyMatch(Files::exists)) {
                throw new CommandException(
                        "%s contains files that do not belong to Antiphon. Choose an empty folder with --data."
                                .formatted(path));
            }
            Files.write(lockFile, new byte[0]);
            return path;
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    static DevDataFolder lock(Path path) {
        try {
            FileLock lock = FileChannel.open(create(path).resolve(DevFileNames.LOCK), StandardOpenOption.WRITE)
                    .tryLock();
            if (lock == null) {
                throw new CommandException(
                        "The data folder %s is in use by another antiphon dev. Stop that process, or choose another folder with --data."
                                .formatted(path));
            }
            return new DevDataFolder(path.toRealPath(), lock);
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    private static CommandException unusable(Path path, IOException cause) {
        return new CommandException(
                "Cannot use %s as the data folder (%s). Choose another with --data.".formatted(path, cause), cause);
    }

    Path path() {
        return path;
    }

    Path log() {
        return path.resolve("antiphon.log");
    }

    Path postgres() {
        return path.resolve("postgres");
    }

    Path kafka() {
        return path.resolve("kafka");
    }

    Path clockOffset() {
        return path.resolve("clock-offset");
    }

    Path javaSkills() {
        return path.resolve("skills");
    }

    String adminKey() {
        String given = System.getenv("ANTIPHON_ADMIN_KEY");
        return given == null || given.isBlank() ? readOrGenerateSecret(DevFileNames.ADMIN_KEY, "key_") : given.strip();
    }

    String platformSecret() {
        return readOrGenerateSecret("secret", "");
    }

    String postgresPassword() {
        return readOrGenerateSecret("postgres-password", "");
    }

    Optional<String> readSecret(String name) {
        try {
            Path file = path.resolve(name);
            return Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the secret atomically to a file that only this user can read. */
    void writeSecret(String name, String value) {
        try {
            Path next = Files.createTempFile(path, name, ".next");
            Files.writeString(next, value + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(next, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized String readOrGenerateSecret(String name, String prefix) {
        return readSecret(name).orElseGet(() -> {
            String secret = Secrets.generate(prefix, 20);
            writeSecret(name, secret);
            return secret;
        });
    }
}
