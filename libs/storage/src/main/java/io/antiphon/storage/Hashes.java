package io.antiphon.storage;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The digests that the protocols use. */
public final class Hashes {

    private Hashes() {}

    /** S3's entity tag, which is the MD5 of the content in quotes. Java's SDKs check it. */
    public static String etag(byte[] content) {
        return '"' + HexFormat.of().formatHex(digest("MD5", content)) + '"';
    }

    public static byte[] sha256(byte[] content) {
        return digest("SHA-256", content);
    }

    private static byte[] digest(String algorithm, byte[] content) {
        try {
            return MessageDigest.getInstance(algorithm).digest(content);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has " + algorithm + ".", e);
        }
    }
}
