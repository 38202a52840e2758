package io.antiphon.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalPostgresTest {

    @Test
    void serverIsPostgres17WithDurableCommitsAndAPassword(@TempDir Path temp) throws Exception {
        try (var postgres = LocalPostgres.start(temp.resolve("with space"), FreePorts.next(), "secret")) {
            assertThat(ask(postgres, "secret", "show server_version")).startsWith("17.");
            assertThat(ask(postgres, "secret", "show fsync")).isEqualTo("on");
            assertThat(ask(postgres, "secret", "show synchronous_commit")).isEqualTo("on");
            assertThatThrownBy(() -> ask(postgres, "wrong", "select 1")).hasMessageContaining("password");
        }
    }

    @Test
    void unrelatedProcessWithTheServersOldPidIsNotStopped(@TempDir Path data) throws Exception {
        Process stranger = new ProcessBuilder("cat").start();
        try {
            Files.writeString(data.resolve("postmaster.pid"), stranger.pid() + "\n" + data + "\n");

            OrphanedPostgresCleaner.cleanUp(data);

            assertThat(stranger.isAlive()).isTrue();
            assertThat(data.resolve("postmaster.pid")).doesNotExist();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void folderIsWipedOnlyIfItsSetupWasInterrupted(@TempDir Path temp) throws Exception {
        Path folder = temp.resolve("store");
        assertThat(new FolderSetupMarker(folder).begin()).isTrue();
        Files.writeString(folder.resolve("half"), "");

        var second = new FolderSetupMarker(folder);
        assertThat(second.begin()).isTrue();
        assertThat(folder).isEmptyDirectory();
        Files.writeString(folder.resolve("whole"), "");
        second.finish();

        assertThat(new FolderSetupMarker(folder).begin()).isFalse();
        assertThat(folder.resolve("whole")).exists();
    }

    private static String ask(LocalPostgres postgres, String password, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(postgres.jdbcUrl(), LocalPostgres.USER, password);
                var statement = connection.createStatement();
                ResultSet row = statement.executeQuery(sql)) {
            row.next();
            return row.getString(1);
        }
    }
}
