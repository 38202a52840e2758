package io.antiphon.cli.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.cli.client.SkillApiClient;
import io.antiphon.cli.code.HostCommandLine;
import io.antiphon.cli.code.JavaSkillCompiler;
import io.antiphon.cli.code.node.NodeCode;
import io.antiphon.cli.folder.ArchiveWriter;
import io.antiphon.cli.folder.DevFileNames;
import io.antiphon.embedded.FreePorts;
import io.antiphon.skillpackage.files.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Publishes one version of a skill, and starts the process that the skill needs. The process listens before any turn is
 * sent to it.
 *
 * @param publishLock a lock that all skills share, because compiling and training use a lot of memory
 * @param output receives each line that the process prints
 */
record DevSkillPublisher(SkillApiClient skill, DevDataFolder data, Object publishLock, Consumer<String> output) {
    private static final String BACKEND = "dev-backend.mjs";

    /**
     * Publishes a Java or YAML skill. If the skill has a {@code dev-backend.mjs}, that backend is started too, and the
     * skill gets its URL as {@code config.backend}.
     */
    Optional<SkillHostProcess> publishInPlatform(Path folder, SkillFiles files, @Nullable JavaSkillCompiler java)
            throws IOException, InterruptedException {
        Path jar = data.javaSkills().resolve("default").resolve(skill.id() + ".jar");
        if (java == null) {
            Files.deleteIfExists(jar);
        } else {
            synchronized (publishLock) {
                ArchiveWriter.write(java.jarEntries(), jar);
            }
        }
        if (!Files.isRegularFile(folder.resolve(BACKEND))) {
            upload(files, "");
            return Optional.empty();
        }
        String port = String.valueOf(FreePorts.next());
        SkillHostProcess backend = SkillHostProcess.start(
                NodeCode.devBackend(folder.resolve(BACKEND)).withArguments(port), output);
        uploadOrClose(
                files.with("config.local.yaml", ("backend: http://127.0.0.1:" + port).getBytes(UTF_8)), "", backend);
        return Optional.of(backend);
    }

    SkillHostProcess publishLambda(SkillFiles files, HostCommandLine host) throws IOException, InterruptedException {
        String port = String.valueOf(FreePorts.next());
        String endpoint = "http://127.0.0.1:" + port + "/";
        Optional<String> known = data.readSecret(DevFileNames.clientSecret(skill.id()))
                .filter(secret -> skill.requestToken(secret, PermissionScopes.SKILL_MESSAGING)
                        .isPresent());
        // The process cannot start without the secret, and a new skill gets one only by being published.
        String secret = known.or(() -> upload(files, endpoint)).orElseGet(() -> storeSecret(skill.rotateSecret()));
        SkillHostProcess process = SkillHostProcess.start(
                host.withArguments("--port", port, "--exit-with-stdin")
                        .with("ANTIPHON_CLIENT_SECRET", secret)
                        .with(
                                "ANTIPHON_CLIENT_ID",
                                skill.describe().path("clientId").asString())
                        .with("ANTIPHON_URL", skill.platform().url()),
                output);
        if (known.isPresent()) {
            uploadOrClose(files, endpoint, process);
        }
        return process;
    }

    /** Publishes only the package. The skill keeps its current endpoint. */
    void publishWithoutCode(SkillFiles files) {
        upload(files, null);
    }

    private void uploadOrClose(SkillFiles files, String endpoint, SkillHostProcess process) {
        try {
            upload(files, endpoint);
        } catch (RuntimeException e) {
            process.close();
            throw e;
        }
    }

    /** Uploads the package, and returns the client secret if the skill is new. */
    private Optional<String> upload(SkillFiles files, @Nullable String endpoint) {
        synchronized (publishLock) {
            return skill.publish(files.toZip(), endpoint)
                    .orThrow()
                    .path("clientSecret")
                    .stringValueOpt()
                    .map(this::storeSecret);
        }
    }

    private String storeSecret(String clientSecret) {
        data.writeSecret(DevFileNames.clientSecret(skill.id()), clientSecret);
        return clientSecret;
    }
}
