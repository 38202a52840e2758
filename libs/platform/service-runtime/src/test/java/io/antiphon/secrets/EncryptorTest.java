package io.antiphon.secrets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.messages.EncryptedText;
import java.util.List;
import org.junit.jupiter.api.Test;

class EncryptorTest {

    private final Encryptor encryptor = new Encryptor(new PlatformSecret("a".repeat(32), List.of()));

    @Test
    void encryptedTextCanBeDecryptedAndDiffersEachTime() {
        EncryptedText encryptedText = encryptor.encrypt("pässword 🎉");

        assertThat(encryptor.decrypt(encryptedText)).isEqualTo("pässword 🎉");
        assertThat(encryptor.encrypt("pässword 🎉")).isNotEqualTo(encryptedText);
    }

    @Test
    void valueStoredInTheFirstFormatCanBeDecrypted() {
        assertThat(encryptor.decrypt(new EncryptedText("v1.iGgtCogeiitPzJkz5XPB4yOUbnNLN3Y6ojLBSOUKjJg8ovQK")))
                .isEqualTo("kept");
    }

    @Test
    void decryptingWithAnotherSecretFailsWithTheReason() {
        var other = new Encryptor(new PlatformSecret("b".repeat(32), List.of()));

        assertThatThrownBy(() -> other.decrypt(encryptor.encrypt("x"))).hasMessageContaining("ANTIPHON_SECRET");
    }

    @Test
    void shortSecretIsRejected() {
        assertThatThrownBy(() -> new PlatformSecret("short", List.of())).hasMessageContaining("at least 32");
    }

    @Test
    void valueEncryptedWithAnOldSecretCanBeDecryptedAndReencrypted() {
        EncryptedText old = encryptor.encrypt("a token");
        var changing = new Encryptor(new PlatformSecret("b".repeat(32), List.of("", "a".repeat(32))));

        EncryptedText moved = changing.reencrypt(old).orElseThrow();

        assertThat(changing.decrypt(old)).isEqualTo("a token");
        assertThat(changing.reencrypt(moved)).isEmpty();
        assertThat(new Encryptor(new PlatformSecret("b".repeat(32), List.of())).decrypt(moved))
                .isEqualTo("a token");
    }
}
