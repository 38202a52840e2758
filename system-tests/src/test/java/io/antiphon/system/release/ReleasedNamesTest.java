package io.antiphon.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The names of a release still exist. {@link ReleasedDataTest} checks the names that need a running platform. */
@ParameterizedClass
@MethodSource("io.antiphon.system.release.PinnedRelease#all")
class ReleasedNamesTest {
    private final PinnedRelease release;

    ReleasedNamesTest(PinnedRelease release) {
        this.release = release;
    }

    @Test
    void javaSignaturesAndMavenCoordinatesRemain() throws Exception {
        assertRemain(release, "java-signatures", JavaSignatures.lines());
    }

    @Test
    void releasedJavaTypesRequireNoNewMethod() throws Exception {
        List<String> released = release.names("java-signatures");
        Set<String> releasedTypes =
                released.stream().map(ReleasedNamesTest::typeOf).collect(Collectors.toSet());

        assertThat(JavaSignatures.lines().stream()
                        .filter(line -> line.contains(JavaSignatures.REQUIRES))
                        .filter(line -> releasedTypes.contains(typeOf(line)) && !released.contains(line)))
                .as("New methods that code written for %s does not have. Give each a default.", release)
                .isEmpty();
    }

    @Test
    void nodeExportsRemain() throws IOException {
        assertRemain(release, "node-exports", PublicNames.nodeExports());
    }

    @Test
    void commandsAndFlagsRemain() throws IOException {
        assertRemain(release, "commands", PublicNames.commands());
    }

    @Test
    void settingsRemain() {
        assertRemain(release, "settings", PublicNames.settings());
    }

    @Test
    void environmentVariablesRemain() throws IOException {
        assertRemain(release, "environment-variables", PublicNames.environmentVariables());
    }

    @Test
    void chartValuesRemain() throws IOException {
        assertRemain(release, "chart-values", PublicNames.chartValues());
    }

    @Test
    void fieldsOfMessagesRemain() {
        assertRemain(release, "message-fields", MessageFormats.allPaths());
    }

    static void assertRemain(PinnedRelease release, String list, Collection<String> current) {
        List<String> released = release.names(list);
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !current.contains(line)))
                .as("Lines of %s.txt that release %s has and today's code lacks", list, release)
                .isEmpty();
    }

    private static String typeOf(String signature) {
        return signature.substring(0, signature.indexOf(' '));
    }
}
