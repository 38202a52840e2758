package io.antiphon.cli.code.java;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.cli.code.SkillSourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PomUpgraderTest {

    private static final String HANDLER = "package a; public class Bell extends SkillStreamHandler {}";

    @TempDir
    Path skill;

    @TempDir
    Path copy;

    @BeforeEach
    void writeHandler() throws IOException {
        Files.writeString(Files.createDirectories(skill.resolve("src/a")).resolve("Bell.java"), HANDLER);
    }

    @Test
    void oldProjectIsUpdatedOnlyInTheCopy() throws IOException {
        String pom = """
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <properties><jdk>1.6</jdk></properties>
                  <dependencies>
                    <dependency><artifactId>lombok</artifactId><version>1.16.8</version></dependency>
                    <dependency><artifactId>junit</artifactId><scope>test</scope></dependency>
                    <dependency><artifactId>aws-java-sdk-s3</artifactId><version>1.9.40</version></dependency>
                  </dependencies>
                  <build><plugins>
                    <plugin><artifactId>maven-checkstyle-plugin</artifactId></plugin>
                    <plugin>
                      <artifactId>maven-compiler-plugin</artifactId><version>3.2</version>
                      <configuration><source>${jdk}</source><compilerArgs><arg>-Werror</arg></compilerArgs></configuration>
                    </plugin>
                  </plugins></build>
                </project>""";
        Files.writeString(skill.resolve("pom.xml"), pom);

        assertThat(String.join("\n", prepare())).contains("Java 8", "Lombok", "checkstyle", "jaxb-api", "./src");

        assertThat(values("//source")).containsExactly("8");
        assertThat(values("//plugin/version")).containsExactly("3.13.0");
        assertThat(values("//dependency/version")).containsExactly("1.18.48", "1.9.40", "2.3.1");
        assertThat(values("//artifactId | //arg")).doesNotContain("junit", "maven-checkstyle-plugin", "-Werror");
        assertThat(values("build/sourceDirectory")).containsExactly("./src");
        assertThat(skill.resolve("pom.xml")).hasContent(pom);
    }

    @Test
    void presentProjectNeedsNoChange() throws IOException {
        Files.writeString(skill.resolve("pom.xml"), """
                <project>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <build>
                    <sourceDirectory>${project.basedir}/src</sourceDirectory>
                    <plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin></plugins>
                  </build>
                </project>""");

        assertThat(prepare()).isEmpty();
    }

    @Test
    void projectWithoutAPomGetsTheAskSdk() throws IOException {
        prepare();

        assertThat(values("//dependency/artifactId")).contains("ask-sdk");
        assertThat(values("build/sourceDirectory")).containsExactly("./src");
        assertThat(skill.resolve("pom.xml")).doesNotExist();
    }

    @Test
    void gradleProjectGetsItsOwnLibraries() throws IOException {
        Files.writeString(skill.resolve("build.gradle"), """
                ext.askVersion = '2.20.2'
                dependencies {
                    implementation "com.amazon.alexa:ask-sdk:${askVersion}"
                    compile group: 'org.json', name: 'json', version: '20180813'
                    runtimeOnly('org.slf4j:slf4j-simple:1.7.+')
                    testCompile 'junit:junit:4.12'
                }""");

        prepare();

        assertThat(values("//dependency/artifactId")).containsExactly("ask-sdk", "json", "slf4j-simple");
        assertThat(values("//dependency/version")).containsExactly("2.20.2", "20180813", "[1.7,1.7.999999)");
    }

    @Test
    void onlyAnSdkVersionThatIsKnownToBeUnpublishedIsReplaced() throws IOException {
        Path pom = Files.writeString(copy.resolve("pom.xml"), """
                <project>
                  <properties><ask>2.11.0</ask></properties>
                  <dependencies>
                    <dependency><artifactId>ask-sdk</artifactId><version>${ask}</version></dependency>
                    <dependency><artifactId>gson</artifactId><version>2.11.0</version></dependency>
                  </dependencies>
                </project>""");
        var sdks = new UnpublishedSdkVersions(copy.resolve("unpublished.txt"));

        assertThat(sdks.recordFromBuildOutput(
                        "Could not transfer artifact com.amazon.alexa:ask-sdk:jar:2.11.0 from/to central"))
                .isFalse();
        assertThat(sdks.recordFromBuildOutput("Could not find artifact com.amazon.alexa:ask-sdk:jar:2.11.0 in central"))
                .isTrue();
        sdks.replaceIn(List.of(PomFile.read(pom).orElseThrow()), line -> {});

        assertThat(values("//dependency/version")).containsExactly("2.86.0", "2.11.0");
    }

    @Test
    void sourceInWindowsCodePageKeepsItsLetters() throws IOException {
        Files.writeString(skill.resolve("src/a/Bell.java"), HANDLER + " // Tür", ISO_8859_1);

        prepare();

        assertThat(Files.readString(copy.resolve("src/a/Bell.java"))).endsWith("Tür");
    }

    private Set<String> prepare() throws IOException {
        var files = SkillSourceFiles.scan(skill);
        var code = new JavaHandlerFinder(files);
        ClassDeclaration handler = code.handlers().getFirst();
        var build = new CachedMavenBuild(JavaProjectLayout.around(handler, files.root()), handler, code);
        return build.prepareCopy(JavaProjectFiles.scan(files.root(), copy), copy);
    }

    private List<String> values(String xpath) {
        return PomFile.read(copy.resolve("pom.xml")).orElseThrow().select(xpath).stream()
                .map(PomFile::text)
                .toList();
    }
}
