package io.antiphon.skillpackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SkillPackageCorpusTest {

    @TestFactory
    Stream<DynamicTest> everyWholePublicPackageIsUsable() throws IOException {
        String folder = System.getenv("ANTIPHON_CORPUS");
        assumeTrue(folder != null, "Set ANTIPHON_CORPUS to a folder of real skill packages to run this test.");
        Path corpus = Path.of(folder);
        try (Stream<Path> paths = Files.walk(corpus)) {
            List<Path> packages =
                    paths.filter(SkillPackageCorpusTest::isPackage).sorted().toList();
            assertThat(packages).isNotEmpty();
            return packages.stream()
                    .map(path -> dynamicTest(corpus.relativize(path).toString(), () -> check(path)));
        }
    }

    private static boolean isPackage(Path folder) {
        return !folder.endsWith("skill-package")
                && Stream.of("skill-package", "skill.json", "models")
                        .anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    private static void check(Path folder) throws IOException {
        SkillFiles files = SkillFiles.fromPath(folder, PackageLimits.DEFAULTS);
        PackageReadResult result = SkillPackageReader.read(files);

        assertThat(result.errors()).isEmpty();
        assertThat(result.skill().models()).hasSameSizeAs(modelNames(folder));
        assertThat(result.skill().models().values())
                .allSatisfy(model -> assertThat(model.intents()).isNotEmpty());
        assertThat(SkillPackageReader.read(SkillFiles.fromZip(files.toZip(), PackageLimits.DEFAULTS)))
                .isEqualTo(result);
    }

    private static List<String> modelNames(Path folder) throws IOException {
        for (String name : List.of("skill-package/interactionModels/custom", "models")) {
            if (Files.isDirectory(folder.resolve(name))) {
                try (Stream<Path> models = Files.list(folder.resolve(name))) {
                    return models.map(model -> model.getFileName().toString())
                            .filter(model -> model.endsWith(".json"))
                            .toList();
                }
            }
        }
        return List.of();
    }
}
