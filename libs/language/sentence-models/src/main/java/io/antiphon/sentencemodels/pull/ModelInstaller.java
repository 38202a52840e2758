package io.antiphon.sentencemodels.pull;

import io.antiphon.sentencemodels.InstalledModel;
import io.antiphon.sentencemodels.SentenceModel;
import io.antiphon.sentencemodels.SentenceModelException;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Downloads a model, converts it, and moves it into a folder of models in one step. A process that is stopped at any
 * point therefore never leaves half a model, and the next attempt reuses what has been downloaded.
 */
public final class ModelInstaller {
    private final String endpoint;
    private final Path folder;

    /**
     * Creates an installer.
     *
     * @param endpoint the URL of Hugging Face, or of a mirror with the same paths
     */
    public ModelInstaller(URI endpoint, Path folder) {
        this.endpoint = endpoint.toString().replaceFirst("/+$", "");
        this.folder = folder;
    }

    /** Returns false if the folder already had an intact copy of the model. A damaged copy is replaced. */
    public boolean install(SentenceModel model, PullListener listener) {
        InstalledModel target = InstalledModel.in(folder, model);
        if (target.isIntact()) {
            return false;
        }
        try {
            Files.createDirectories(folder);
            // Closing the channel releases its lock.
            try (var lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    listener.waiting();
                    lock.lock();
                }
                if (target.isIntact()) {
                    return false;
                }
                replace(model, target, listener);
                return true;
            }
        } catch (IOException e) {
            throw new SentenceModelException(
                    "Could not write to %s (%s). Check the folder's permissions and the free disk space."
                            .formatted(folder, e),
                    e);
        }
    }

    private void replace(SentenceModel model, InstalledModel target, PullListener listener) throws IOException {
        Path downloads = Files.createDirectories(folder.resolve(model.id() + ".download"));
        listener.started();
        long done = 0;
        for (SentenceModel.PublishedFile file : model.files()) {
            long earlier = done;
            URI source = URI.create(
                    "%s/%s/resolve/%s/%s".formatted(endpoint, model.repository(), model.revision(), file.name()));
            new FileDownloader(source, file, downloads.resolve(file.name()), at -> listener.downloaded(earlier + at))
                    .download();
            done += file.size();
        }
        listener.converting();
        Path converted = downloads.resolve("converted");
        deleteTree(converted);
        new InstalledModel(converted).convertFrom(downloads);
        deleteTree(target.folder());
        Files.move(converted, target.folder(), StandardCopyOption.ATOMIC_MOVE);
        deleteTree(downloads);
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
