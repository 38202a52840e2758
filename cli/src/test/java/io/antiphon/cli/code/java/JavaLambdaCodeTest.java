package io.antiphon.cli.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.cli.code.CodeSummary;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaLambdaCodeTest {

    @TempDir
    Path skill;

    @Test
    void handlerIsFoundThroughItsBaseClassButNotInCommentsOrTests() throws IOException {
        write("lambda/src/main/java/a/Base.java", """
                package a;
                import com.amazon.ask.SkillStreamHandler;
                // class Old extends SkillStreamHandler {}
                public abstract class Base extends SkillStreamHandler { String url = "http://x/*"; }""");
        write("lambda/src/main/java/a/Bell.java", "/* package b; */ package a; public class Bell\n extends Base {}");
        write("lambda/src/test/java/a/Another.java", "package a; class Another extends SkillStreamHandler {}");

        LambdaCode code = find().orElseThrow();

        assertThat(code.summary())
                .isEqualTo(new CodeSummary("Java", "ASK SDK", "lambda/src/main/java/a/Bell.java", "a.Bell"));
        assertThat(code.sources()).hasSize(2);
        assertThat(code.problems()).isEmpty();
    }

    @Test
    void configuredHandlerIsChosenAmongSeveral() throws IOException {
        write("src/A.java", "public class A extends SkillStreamHandler {}");
        write("src/B.java", "public class B extends SpeechletRequestStreamHandler {}");
        assertThat(find().orElseThrow().problems().toString()).contains("several Lambda handlers (A, B)");

        write(".ask/config", """
                {"deploy_settings": {"default": {"resources": {"lambda": [{"handler": "B::handleRequest"}]}}}}""");

        assertThat(find().orElseThrow().summary().handler()).isEqualTo("B");
        assertThat(find().orElseThrow().problems()).isEmpty();
    }

    @Test
    void onlyLambdasOwnRequestHandlerCounts() throws IOException {
        write("src/Help.java", """
                import com.amazon.ask.dispatcher.request.handler.RequestHandler;
                public class Help implements RequestHandler {}""");
        assertThat(find()).isEmpty();

        write("src/Main.java", """
                import com.amazonaws.services.lambda.runtime.RequestHandler;
                public class Main implements RequestHandler<Object, Object> {}""");

        assertThat(find().orElseThrow().summary().handler()).isEqualTo("Main");
    }

    @Test
    void servletAloneIsExplained() throws IOException {
        write("src/Web.java", "public class Web extends SkillServlet {}");

        assertThatThrownBy(() -> find().orElseThrow().prepare(skill, line -> {}))
                .hasMessageContainingAll("no Lambda handler", "docs/skills/ask-java-skills.md");
    }

    @Test
    void kotlinWithoutAPomIsExplained() throws IOException {
        write("build.gradle.kts", "");
        write("src/main/kotlin/Bell.kt", "package a\nclass Bell : SkillStreamHandler(skill())");

        assertThat(find().orElseThrow().problems().toString()).contains("Kotlin", "antiphon-java-lambda");
    }

    @Test
    void moduleIsBuiltFromThePomThatListsIt() throws IOException {
        write("pom.xml", "<project><modules><module>parts/bell</module></modules></project>");
        write("parts/bell/pom.xml", "<project/>");
        Path file = write("parts/bell/src/Bell.java", "public class Bell extends SkillStreamHandler {}");

        assertThat(JavaProjectLayout.around(ClassDeclaration.parseAll(file).getFirst(), skill))
                .isEqualTo(new JavaProjectLayout(skill.resolve("parts/bell"), skill, skill));
    }

    @Test
    void compileErrorNamesTheAuthorsFileOnce() {
        String output = """
                [ERROR] COMPILATION ERROR :
                [ERROR] /data/copy/src/Bell.java:[9,5] cannot find symbol
                  symbol:   class Rope
                  location: class Bell
                [INFO] BUILD FAILURE
                [ERROR] /data/copy/src/Bell.java:[9,5] cannot find symbol
                [ERROR] -> [Help 1]
                """;

        assertThat(MavenErrorFormatter.format(
                        output, Path.of("/data/copy"), Path.of("/bell"), Path.of("/data/maven.log")))
                .isEqualTo("""
                        The skill does not compile:
                        /bell/src/Bell.java:9:5: cannot find symbol: class Rope
                        Maven's whole output is in /data/maven.log.""");
    }

    private Optional<LambdaCode> find() {
        return JavaLambdaCode.find(SkillSourceFiles.scan(skill));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(skill.resolve(name).getParent());
        return Files.writeString(skill.resolve(name), text);
    }
}
