package io.antiphon.cli.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.alexa.Scopes;
import io.antiphon.cli.client.PlatformClient;
import io.antiphon.cli.client.SkillClient;
import io.antiphon.cli.code.SourceFiles;
import io.antiphon.cli.folder.Archives;
import io.antiphon.cli.folder.DevFiles;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.embedded.Ports;
import io.antiphon.flow.Project;
import io.antiphon.skillpackage.Reading;
import io.antiphon.skillpackage.SkillFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One skill's folder, kept published. A version that does not build or start leaves the last one running. */
final class DevSkill implements AutoCloseable {

    private static final String BACKEND = "dev-backend.mjs";

    private final SkillFolder folder;
    private final String id;
    private final DataFolder data;
    private final SkillClient skill;
    private final Consumer<String> say;
    private SourceFiles loaded = new SourceFiles(Path.of(""), Map.of());
    private SourceFiles lastSeen = loaded;
    private @Nullable NodeProcess node;
    private boolean published;
    private boolean closed;

    DevSkill(SkillFolder folder, DataFolder data, PlatformClient platform, Terminal terminal) {
        this.folder = folder;
        this.id = folder.skillId();
        this.data = data;
        this.skill = new SkillClient(platform, id);
        this.say = text -> terminal.aboutSkill(id, text);
    }

    String id() {
        return id;
    }

    synchronized boolean isPublished() {
        return published;
    }

    synchronized DevSkill start() {
        load(SourceFiles.in(folder.path()));
        return this;
    }

    /** Waits for two looks to agree, so that a save of several files is loaded once and whole. */
    synchronized void reloadIfChanged() {
        SourceFiles now = SourceFiles.in(folder.path());
        boolean settled = now.equals(lastSeen);
        lastSeen = now;
        if (closed || !settled) {
            return;
        }
        if (node != null && !node.isAlive()) {
            say.accept("Its Node process has ended, and is started again.");
            node = null;
        } else if (now.equals(loaded)) {
            return;
        }
        if (load(now)) {
            say.accept("Reloaded.");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        replaceNode(null);
    }

    private boolean load(SourceFiles sources) {
        loaded = sources;
        try {
            SkillFiles files = folder.files();
            publish(files, checked(files), sources);
            published = true;
            return true;
        } catch (UserException | IOException e) {
            say.accept(e instanceof UserException ? String.valueOf(e.getMessage()) : e.toString());
            say.accept(
                    published
                            ? "The last version stays. Save a fix to try again."
                            : "The skill is not loaded. Save a fix to try again.");
            return false;
        }
    }

    private Project checked(SkillFiles files) {
        Project project = SkillFolder.project(files);
        Reading reading = project.reading();
        reading.findings().forEach(finding -> say.accept(folder.describe(finding)));
        if (!reading.usable()) {
            throw new UserException("The package has errors.");
        }
        return project;
    }

    private void publish(SkillFiles files, Project project, SourceFiles sources) throws IOException {
        Path jar = data.javaSkills().resolve("default").resolve(id + ".jar");
        Optional<JavaBuild> java = JavaBuild.of(folder.path(), sources);
        if (java.isPresent() || project.hasScript()) {
            if (java.isPresent()) {
                Archives.write(java.get().files(), jar);
            } else {
                Files.deleteIfExists(jar);
            }
            publishLocal(files);
            return;
        }
        byte[] zip = files.toZip();
        Optional<NodeCode> code = NodeCode.find(folder.path(), sources);
        if (code.isPresent()) {
            code.get().install(say);
            publishNode(zip, code.get());
        } else {
            remember(upload(zip, null));
            say.accept(
                    "The folder has no Node handler, no Java skill and no skill.yaml. If its code runs elsewhere, use antiphon deploy --endpoint URL.");
        }
    }

    /** A skill may bring a stand-in for its backend. That is started too, and its URL is given as {@code config.backend}. */
    private void publishLocal(SkillFiles files) throws IOException {
        Path backend = folder.path().resolve(BACKEND);
        if (!Files.isRegularFile(backend)) {
            remember(upload(files.toZip(), ""));
            replaceNode(null);
            return;
        }
        int port = Ports.free();
        NodeProcess next = NodeProcess.startBackend(backend, port, say);
        try {
            remember(upload(
                    files.with("config.local.yaml", ("backend: http://127.0.0.1:" + port).getBytes(UTF_8))
                            .toZip(),
                    ""));
        } catch (UserException e) {
            next.close();
            throw e;
        }
        replaceNode(next);
    }

    /** The new process listens before any turn is sent to it, and the old one finishes the turns that it has. */
    private void publishNode(byte[] zip, NodeCode code) throws IOException {
        int port = Ports.free();
        String endpoint = "http://127.0.0.1:" + port + "/";
        Optional<String> known = data.readSecret(secretFile(id))
                .filter(secret -> skill.token(secret, Scopes.SKILL_MESSAGING).isPresent());
        // The process cannot start without the secret, and a new skill gets one only by being published.
        String secret = known.orElseGet(() -> upload(zip, endpoint).orElseGet(() -> skill.rotateSecret()));
        remember(Optional.of(secret));
        NodeProcess next = NodeProcess.start(
                code,
                port,
                Map.of(
                        "ANTIPHON_CLIENT_SECRET",
                        secret,
                        "ANTIPHON_URL",
                        skill.platform().url()),
                say);
        try {
            if (known.isPresent()) {
                remember(upload(zip, endpoint));
            }
        } catch (UserException e) {
            next.close();
            throw e;
        }
        replaceNode(next);
    }

    private void replaceNode(@Nullable NodeProcess next) {
        NodeProcess old = node;
        node = next;
        if (old != null && closed) {
            old.close();
        } else if (old != null) {
            old.closeSoon();
        }
    }

    private void remember(Optional<String> clientSecret) {
        clientSecret.ifPresent(secret -> data.writeSecret(secretFile(id), secret));
    }

    /** Gives the secret of a new skill. */
    private Optional<String> upload(byte[] zip, @Nullable String endpoint) {
        return skill.publish(zip, endpoint).orThrow().path("clientSecret").stringValueOpt();
    }

    static String secretFile(String id) {
        return DevFiles.clientSecret(id);
    }
}
