package io.antiphon.secrets;

import io.antiphon.messages.Sealed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class VaultTest {

    private final Vault vault = new Vault(new PlatformSecret("a".repeat(32), List.of()));

    @Test
    void sealedTextOpensAndNeverLooksTheSameTwice() {
        Sealed sealed = vault.seal("pässword 🎉");

        assertThat(vault.open(sealed)).isEqualTo("pässword 🎉");
        assertThat(vault.seal("pässword 🎉")).isNotEqualTo(sealed);
    }

    @Test
    void valueStoredInTheFirstFormatOpens() {
        assertThat(vault.open(new Sealed("v1.iGgtCogeiitPzJkz5XPB4yOUbnNLN3Y6ojLBSOUKjJg8ovQK")))
                .isEqualTo("kept");
    }

    @Test
    void anotherSecretCannotOpenItAndSaysWhy() {
        var other = new Vault(new PlatformSecret("b".repeat(32), List.of()));

        assertThatThrownBy(() -> other.open(vault.seal("x"))).hasMessageContaining("ANTIPHON_SECRET");
    }

    @Test
    void shortSecretIsRefused() {
        assertThatThrownBy(() -> new PlatformSecret("short", List.of())).hasMessageContaining("at least 32");
    }

    @Test
    void whatIsUnderAnotherSecretOpensAndCanBeMovedToOurs() {
        Sealed old = vault.seal("a token");
        var changing = new Vault(new PlatformSecret("b".repeat(32), List.of("", "a".repeat(32))));

        Sealed moved = changing.resealed(old).orElseThrow();

        assertThat(changing.open(old)).isEqualTo("a token");
        assertThat(changing.resealed(moved)).isEmpty();
        assertThat(new Vault(new PlatformSecret("b".repeat(32), List.of())).open(moved))
                .isEqualTo("a token");
    }
}
