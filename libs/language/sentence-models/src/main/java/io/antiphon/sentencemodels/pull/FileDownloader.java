package io.antiphon.sentencemodels.pull;

import io.antiphon.sentencemodels.Checksums;
import io.antiphon.sentencemodels.SentenceModel.PublishedFile;
import io.antiphon.sentencemodels.SentenceModelException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongConsumer;

/** Downloads one file whose size and checksum are known. It continues from the bytes that the target already has. */
final class FileDownloader {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(30);

    /** A caching mirror may fetch the whole file before it sends the first byte. */
    private static final Duration READ_TIMEOUT = Duration.ofMinutes(5);

    private static final int BUFFER_SIZE = 1 << 16;

    private final URI source;
    private final PublishedFile expected;
    private final Path target;
    private final LongConsumer progress;

    /**
     * Prepares a download.
     *
     * @param progress receives the number of bytes that the target has
     */
    FileDownloader(URI source, PublishedFile expected, Path target, LongConsumer progress) {
        this.source = source;
        this.expected = expected;
        this.target = target;
        this.progress = progress;
    }

    void download() throws IOException {
        boolean hadBytes = Files.exists(target) && Files.size(target) > 0;
        String actual = fetchAndHash();
        if (hadBytes && !actual.equals(expected.sha256())) {
            // An earlier attempt may have saved something else, such as a proxy's sign-in page.
            Files.delete(target);
            actual = fetchAndHash();
        }
        if (!actual.equals(expected.sha256())) {
            Files.delete(target);
            throw new SentenceModelException(
                    "The file from %s has the SHA-256 checksum %s instead of %s, so it was deleted. Try again. If that fails too, the server has a different file."
                            .formatted(source, actual, expected.sha256()));
        }
    }

    private String fetchAndHash() throws IOException {
        try (var file = new RandomAccessFile(target.toFile(), "rw")) {
            while (file.length() < expected.size()) {
                long before = file.length();
                try {
                    fetchRest(file);
                } catch (IOException e) {
                    // A broken connection is opened again for as long as each attempt gets further.
                    if (file.length() <= before) {
                        throw new SentenceModelException(
                                "Could not download %s (%s). Check the network and the free disk space. The next attempt continues where this one stopped."
                                        .formatted(source, e),
                                e);
                    }
                }
            }
        }
        return Checksums.sha256(target);
    }

    private void fetchRest(RandomAccessFile file) throws IOException {
        var connection = (HttpURLConnection) source.toURL().openConnection();
        connection.setConnectTimeout((int) CONNECT_TIMEOUT.toMillis());
        connection.setReadTimeout((int) READ_TIMEOUT.toMillis());
        if (file.length() > 0) {
            connection.setRequestProperty("Range", "bytes=" + file.length() + "-");
        }
        try {
            int status = connection.getResponseCode();
            if (status != HttpURLConnection.HTTP_OK && status != HttpURLConnection.HTTP_PARTIAL) {
                throw new SentenceModelException(
                        "Could not download %s: the server answered with status %d. Try again later, or use another endpoint."
                                .formatted(source, status));
            }
            // A server that ignores the range sends the whole file.
            file.seek(status == HttpURLConnection.HTTP_OK ? 0 : file.length());
            try (InputStream in = connection.getInputStream()) {
                copy(in, file);
            }
        } finally {
            connection.disconnect();
        }
    }

    /** Stops at the expected size, so that a wrong response cannot fill the disk. */
    private void copy(InputStream in, RandomAccessFile file) throws IOException {
        byte[] buffer = new byte[BUFFER_SIZE];
        for (long at = file.getFilePointer(); at < expected.size(); at = file.getFilePointer()) {
            int count = in.read(buffer, 0, (int) Math.min(buffer.length, expected.size() - at));
            if (count < 0) {
                throw new IOException("The response ended after %d of %d bytes".formatted(at, expected.size()));
            }
            file.write(buffer, 0, count);
            progress.accept(at + count);
        }
    }
}
