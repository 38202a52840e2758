package io.antiphon.sentencemodels;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Computes the SHA-256 checksums of files. */
public final class Checksums {
    private static final int BUFFER_SIZE = 1 << 16;

    private Checksums() {}

    public static String sha256(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            var digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[BUFFER_SIZE];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    /** Returns the checksums of some files in a folder, in the format of {@code sha256sum}. */
    static String list(Path folder, List<String> names) throws IOException {
        var lines = new StringBuilder();
        for (String name : names) {
            lines.append(sha256(folder.resolve(name))).append("  ").append(name).append('\n');
        }
        return lines.toString();
    }
}
