package io.antiphon.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.messages.EncryptedText;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Encrypts and decrypts values that the platform stores or sends and must read again.
 *
 * <p>The text format is {@code v1.} followed by the base64url of a 16-byte salt and the AES-256-GCM ciphertext. Each
 * value has its own key, derived from the salt, so there is no limit on how many values can be encrypted.
 */
public final class Encryptor {

    private static final String PREFIX = "v1.";
    private static final int SALT_BYTES = 16;

    /** A constant nonce is safe here, because no key is used twice. */
    private static final GCMParameterSpec NONCE = new GCMParameterSpec(128, new byte[12]);

    private static final String AES_GCM = "AES/GCM/NoPadding";

    /** Looking up the provider each time would cost more than encrypting a request. */
    private static final Provider PROVIDER = provider();

    private final List<byte[]> keys;

    public Encryptor(PlatformSecret secret) {
        this.keys = secret.keysFor("vault");
    }

    public EncryptedText encrypt(String text) {
        return encryptUtf8(text.getBytes(UTF_8));
    }

    public EncryptedText encryptUtf8(byte[] text) {
        return asText(encrypt(text));
    }

    /** Returns the salt followed by the ciphertext, without the text format's prefix. */
    public byte[] encrypt(byte[] bytes) {
        try {
            byte[] salt = Secrets.random(SALT_BYTES);
            byte[] encrypted =
                    cipher(Cipher.ENCRYPT_MODE, keys.getFirst(), salt).doFinal(bytes);
            return ByteBuffer.allocate(SALT_BYTES + encrypted.length)
                    .put(salt)
                    .put(encrypted)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has AES-GCM", e);
        }
    }

    public String decrypt(EncryptedText encryptedText) {
        return new String(decryptUtf8(encryptedText), UTF_8);
    }

    public byte[] decryptUtf8(EncryptedText encryptedText) {
        return decrypt(bytesOf(encryptedText));
    }

    public byte[] decrypt(byte[] ciphertext) {
        return keys.stream()
                .flatMap(key -> decrypt(key, ciphertext).stream())
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(
                                "Cannot decrypt a value. ANTIPHON_SECRET must be the same for every service, and the secret that encrypted the data must be ANTIPHON_SECRET or be listed in ANTIPHON_OTHER_SECRETS."));
    }

    public boolean hasOtherSecrets() {
        return keys.size() > 1;
    }

    /** Encrypts the value again with the current secret. Returns empty unless one of the other secrets encrypted it. */
    public Optional<byte[]> reencrypt(byte[] ciphertext) {
        return keys.stream()
                .skip(1)
                .flatMap(key -> decrypt(key, ciphertext).stream())
                .findFirst()
                .map(this::encrypt);
    }

    public Optional<EncryptedText> reencrypt(EncryptedText encryptedText) {
        return reencrypt(bytesOf(encryptedText)).map(Encryptor::asText);
    }

    /** Decrypts untrusted text. Returns empty unless this platform encrypted it. */
    public Optional<String> tryDecrypt(String ciphertext) {
        try {
            return Optional.of(decrypt(new EncryptedText(ciphertext)));
        } catch (IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private static Optional<byte[]> decrypt(byte[] key, byte[] ciphertext) {
        try {
            return Optional.of(cipher(Cipher.DECRYPT_MODE, key, Arrays.copyOf(ciphertext, SALT_BYTES))
                    .doFinal(ciphertext, SALT_BYTES, ciphertext.length - SALT_BYTES));
        } catch (GeneralSecurityException e) {
            // The value was not encrypted with this key.
            return Optional.empty();
        }
    }

    private static EncryptedText asText(byte[] ciphertext) {
        return new EncryptedText(
                PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(ciphertext));
    }

    private static byte[] bytesOf(EncryptedText encryptedText) {
        return Base64.getUrlDecoder().decode(encryptedText.text().substring(PREFIX.length()));
    }

    private static Provider provider() {
        try {
            return Cipher.getInstance(AES_GCM).getProvider();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has AES-GCM", e);
        }
    }

    private static Cipher cipher(int mode, byte[] key, byte[] salt) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance(AES_GCM, PROVIDER);
        cipher.init(mode, new SecretKeySpec(Secrets.hmac(key, salt), "AES"), NONCE);
        return cipher;
    }
}
