package io.antiphon.system.tooling;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.ChildProcess;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests in {@code src/test/browser}, which drive Chromium and leave a picture of each view in {@code target/screenshots}. */
class ConsoleTest {

    @Test
    void consoleAndWidgetWorkInABrowserAndTheSavedConversationPasses(@TempDir Path folder) throws IOException {
        Platform.publishHello("hello");
        Platform.publishExamples("kitchen", "shopping-list", "countdown", "rocket", "counter");
        OPERATOR.send("PUT", "/v1/skills/showroom", Zips.of(RepositoryFiles.fixture("showroom")))
                .is(200);
        var settings = Map.of(
                "PLATFORM_URL", ANYONE.url(),
                "OPERATOR_KEY", Platform.ADMIN_KEY,
                "SCREENSHOTS",
                        RepositoryFiles.file("system-tests/target/screenshots").toString(),
                "SAVED_TEST", folder.resolve("kitchen/tests/saved.yaml").toString());

        new ChildProcess(
                        RepositoryFiles.file("system-tests/src/test/browser"),
                        settings,
                        List.of("node", "--test", "--test-reporter=spec", "console.test.mjs"))
                .awaitExit(0);

        assertThat(folder.resolve("kitchen/tests/saved.yaml"))
                .content()
                .contains("advance: 1m", "rang:", "dish: pasta");
        assertThat(ChildProcess.antiphon(folder, "test", "kitchen", "--url", ANYONE.url(), "--key", Platform.ADMIN_KEY)
                        .awaitExit(0))
                .endsWith("1 passed, 0 failed.\n");
    }

    @Test
    void pageAllowsNothingInlineAndNoOtherHost() {
        assertThat(ANYONE.get("/")
                        .is(200)
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "frame-ancestors 'none'", "trusted-types 'none'")
                .doesNotContain("unsafe", "*", "http");
    }
}
