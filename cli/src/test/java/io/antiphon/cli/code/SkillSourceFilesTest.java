package io.antiphon.cli.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkillSourceFilesTest {

    @Test
    void javaPackageMayHaveTheNameOfAFolderThatIsLeftOut(@TempDir Path folder) throws IOException {
        for (String file : List.of("src/main/java/quiz/tests/Kept.java", "target/Built.java", "tests/Played.java")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.createFile(folder.resolve(file));
        }

        assertThat(SkillSourceFiles.scan(folder).withSuffix(".java"))
                .map(file -> file.getFileName().toString())
                .containsExactly("Kept.java");
    }
}
