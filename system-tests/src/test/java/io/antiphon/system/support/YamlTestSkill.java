package io.antiphon.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Response;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A YAML skill whose handlers a test provides. It uses the interaction model of the counter fixture. */
public final class YamlTestSkill {

    private final String id = TestIds.unique("script");

    public String id() {
        return id;
    }

    public String path() {
        return "/v1/skills/" + id;
    }

    public User newUser() {
        return new User(Platform.OPERATOR, id, TestIds.unique("user"));
    }

    public Response publish(String script) {
        try {
            SkillFiles files = SkillFiles.fromPath(RepositoryFiles.fixture("counter"), PackageLimits.DEFAULTS);
            return Platform.OPERATOR.send(
                    "PUT",
                    path(),
                    files.with("skill.yaml", script.getBytes(UTF_8)).toZip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
