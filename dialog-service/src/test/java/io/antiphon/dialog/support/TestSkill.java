package io.antiphon.dialog.support;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.testing.TestIds.unique;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.PublishSkill;
import io.antiphon.secrets.Encryptor;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A skill that a test publishes. */
public record TestSkill(SkillRef ref) {

    public static final String PARTNER = "default";

    /** Returns a skill with a new id. It has not been published yet. */
    public static TestSkill create() {
        return create(PARTNER);
    }

    public static TestSkill create(String partnerId) {
        return new TestSkill(new SkillRef(partnerId, unique("skill")));
    }

    /** Reads a package from the folder {@code skills} of the test resources. */
    public static SkillFiles fixture(String name) {
        try {
            return SkillFiles.fromPath(Path.of("src/test/resources/skills", name), PackageLimits.DEFAULTS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a package that has only an interaction model for en-US. */
    public static SkillFiles withModel(String model) {
        byte[] zip = Zips.of(Map.of("en-US.json", json(model).toString().getBytes(UTF_8)));
        return SkillFiles.fromZip(zip, PackageLimits.DEFAULTS);
    }

    /** Publishes the next version, and keeps the endpoint of the last version. */
    public PublishSkill.Published publish(SkillFiles files) {
        return publish(files, null);
    }

    public PublishSkill.Published publish(SkillFiles files, String endpoint) {
        return SERVICE.send(
                new PublishSkill(ref, SERVICE.bean(Encryptor.class).encrypt(files.toZip()), endpoint, List.of()));
    }

    /** Publishes a YAML skill with the interaction model of the fixture {@code counter}. */
    public TestSkill publishScript(String script) {
        publish(fixture("counter").with("skill.yaml", script.getBytes(UTF_8)));
        return this;
    }

    public TestUser user(String userId) {
        return new TestUser(ref.user(userId));
    }

    public TestUser newUser() {
        return user(unique("user"));
    }
}
