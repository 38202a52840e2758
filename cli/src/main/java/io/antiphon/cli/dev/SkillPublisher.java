package io.antiphon.cli.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.alexa.Scopes;
import io.antiphon.cli.client.SkillClient;
import io.antiphon.cli.code.HostCommand;
import io.antiphon.cli.code.JavaBuild;
import io.antiphon.cli.code.node.NodeCode;
import io.antiphon.cli.folder.Archives;
import io.antiphon.cli.folder.DevFiles;
import io.antiphon.embedded.Ports;
import io.antiphon.skillpackage.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Publishes one version of a skill, and starts the process that it needs. That process listens before any turn is sent to it.
 *
 * @param oneAtATime shared by all skills, because compiling and training take much memory
 * @param output takes each line that the process prints
 */
record SkillPublisher(SkillClient skill, DataFolder data, Object oneAtATime, Consumer<String> output) {
    private static final String BACKEND = "dev-backend.mjs";

    /** A skill may bring a stand-in for its backend. That is started too, and its URL is given as {@code config.backend}. */
    Optional<HostProcess> publishLocal(Path folder, SkillFiles files, @Nullable JavaBuild java)
            throws IOException, InterruptedException {
        Path jar = data.javaSkills().resolve("default").resolve(skill.id() + ".jar");
        if (java == null) {
            Files.deleteIfExists(jar);
        } else {
            synchronized (oneAtATime) {
                Archives.write(java.files(), jar);
            }
        }
        if (!Files.isRegularFile(folder.resolve(BACKEND))) {
            upload(files, "");
            return Optional.empty();
        }
        String port = String.valueOf(Ports.free());
        HostProcess backend =
                HostProcess.start(NodeCode.devBackend(folder.resolve(BACKEND)).withArguments(port), output);
        uploadOrClose(
                files.with("config.local.yaml", ("backend: http://127.0.0.1:" + port).getBytes(UTF_8)), "", backend);
        return Optional.of(backend);
    }

    HostProcess publishLambda(SkillFiles files, HostCommand host) throws IOException, InterruptedException {
        String port = String.valueOf(Ports.free());
        String endpoint = "http://127.0.0.1:" + port + "/";
        Optional<String> known = data.readSecret(DevFiles.clientSecret(skill.id()))
                .filter(secret -> skill.token(secret, Scopes.SKILL_MESSAGING).isPresent());
        // The process cannot start without the secret, and a new skill gets one only by being published.
        String secret = known.or(() -> upload(files, endpoint)).orElseGet(() -> remember(skill.rotateSecret()));
        HostProcess process = HostProcess.start(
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

    /** It keeps whatever endpoint it has been given. */
    void publishWithoutCode(SkillFiles files) {
        upload(files, null);
    }

    private void uploadOrClose(SkillFiles files, String endpoint, HostProcess process) {
        try {
            upload(files, endpoint);
        } catch (RuntimeException e) {
            process.close();
            throw e;
        }
    }

    /** Gives the secret of a new skill. */
    private Optional<String> upload(SkillFiles files, @Nullable String endpoint) {
        synchronized (oneAtATime) {
            return skill.publish(files.toZip(), endpoint)
                    .orThrow()
                    .path("clientSecret")
                    .stringValueOpt()
                    .map(this::remember);
        }
    }

    private String remember(String clientSecret) {
        data.writeSecret(DevFiles.clientSecret(skill.id()), clientSecret);
        return clientSecret;
    }
}
