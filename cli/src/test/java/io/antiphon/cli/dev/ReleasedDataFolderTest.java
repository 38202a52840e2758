package io.antiphon.cli.dev;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.cli.folder.DevFileNames;
import io.antiphon.clock.MovableClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.FileSystemUtils;

/** Dev mode finds the files in a data folder that a release wrote. The system tests check the data itself. */
class ReleasedDataFolderTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("antiphon.checkout"));

    static List<Path> releasedFolders() throws IOException {
        try (Stream<Path> releases = Files.list(CHECKOUT.resolve("system-tests/src/test/releases"))) {
            return releases.filter(Files::isDirectory)
                    .map(release -> release.resolve("data-folder"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releasedFolders")
    void secretsClockAndSkillsAreFound(Path released, @TempDir Path copy) throws IOException {
        FileSystemUtils.copyRecursively(released, copy);

        DevDataFolder folder = DevDataFolder.lock(copy);

        assertThat(folder.readSecret(DevFileNames.ADMIN_KEY)).contains(read(released, "admin-key"));
        assertThat(folder.platformSecret()).isEqualTo(read(released, "secret"));
        assertThat(folder.postgresPassword()).isEqualTo(read(released, "postgres-password"));
        assertThat(folder.readSecret(DevFileNames.clientSecret("table-booking")))
                .contains(read(released, "table-booking.client-secret"));
        assertThat(new MovableClock(Clock.systemUTC(), folder.clockOffset()).offset())
                .hasToString(read(released, "clock-offset"));
        assertThat(folder.javaSkills().resolve("default/table-booking.jar")).exists();
        assertThat(folder.postgres().resolve("data/PG_VERSION")).exists();
        assertThat(folder.kafka().resolve("meta.properties")).exists();
    }

    /** Postgres opens only the files of its own major version, so a newer one needs a migration of the folder. */
    @ParameterizedTest
    @MethodSource("releasedFolders")
    void bundledPostgresHasTheMajorVersionOfTheFolder(Path released) throws IOException {
        assertThat(Files.readString(CHECKOUT.resolve("pom.xml")))
                .containsPattern("<postgres-binaries.version>" + read(released, "postgres/data/PG_VERSION") + "\\.");
    }

    private static String read(Path folder, String name) throws IOException {
        return Files.readString(folder.resolve(name)).strip();
    }
}
