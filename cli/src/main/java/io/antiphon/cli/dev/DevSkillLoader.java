package io.antiphon.cli.dev;

import io.antiphon.cli.code.BuildFolders;
import io.antiphon.cli.code.HostCommandLine;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.SkillSourceFiles;
import io.antiphon.cli.code.check.StaticallyAnalyzedSkill;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.SkillPackage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads one skill from its folder into dev mode, and reloads it after a change. If a new version fails to build or
 * start, the previous version keeps running.
 */
final class DevSkillLoader implements AutoCloseable {

    private final SkillFolder folder;
    private final DevSkillPublisher publisher;
    private final BuildFolders buildFolders;
    private final SkillOutputListeners messages;
    private SkillSourceFiles loaded = new SkillSourceFiles(Path.of(""), Map.of());
    private SkillSourceFiles lastSeen = loaded;
    private @Nullable SkillHostProcess process;
    private volatile @Nullable SkillPackage published;
    private volatile boolean hasLambda;

    DevSkillLoader(
            SkillFolder folder, DevSkillPublisher publisher, BuildFolders buildFolders, SkillOutputListeners messages) {
        this.folder = folder;
        this.publisher = publisher;
        this.buildFolders = buildFolders;
        this.messages = messages;
    }

    String id() {
        return folder.skillId();
    }

    Optional<SkillPackage> published() {
        return Optional.ofNullable(published);
    }

    /** Returns whether the skill has Lambda code. Such a skill may take minutes to install, or hang while it loads. */
    boolean hasLambda() {
        return hasLambda;
    }

    /** Builds and publishes the skill. Throws a {@link CommandException} with the cause if the skill cannot be used. */
    void load() throws IOException, InterruptedException {
        loaded = SkillSourceFiles.scan(folder.path());
        StaticallyAnalyzedSkill skill = StaticallyAnalyzedSkill.of(folder.load());
        LambdaCode lambda = skill.lambda();
        hasLambda = lambda != null;
        if (skill.unreadableCode() != null) {
            throw new CommandException(skill.unreadableCode());
        }
        if (lambda != null) {
            loadLambda(skill, lambda);
            return;
        }
        SkillPackage checked = check(skill);
        if (skill.runsInPlatform()) {
            replaceProcess(publisher
                    .publishInPlatform(folder.path(), skill.files(), skill.javaCompiler())
                    .orElse(null));
        } else {
            publisher.publishWithoutCode(skill.files());
            messages.status()
                    .accept(
                            "The folder has no Node, Python or Java handler and no skill.yaml. If its code runs elsewhere, use antiphon deploy --endpoint URL.");
        }
        published = checked;
    }

    /** Loads the skill. If the skill cannot be used, prints the reason and returns false. */
    boolean tryToLoad() throws InterruptedException {
        try {
            load();
            return true;
        } catch (RuntimeException | IOException e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            messages.status().accept(e instanceof CommandException ? String.valueOf(e.getMessage()) : e.toString());
            messages.status()
                    .accept((published == null ? "The skill is not loaded." : "The previous version is still running.")
                            + " Save a fix to try again.");
            return false;
        }
    }

    /** Reloads only after two scans in a row agree, so that a save of several files is loaded once and completely. */
    void reloadIfChanged() throws InterruptedException {
        SkillSourceFiles now = SkillSourceFiles.scan(folder.path());
        boolean settled = now.equals(lastSeen);
        lastSeen = now;
        if (settled && (forgetEndedProcess() || !now.equals(loaded)) && tryToLoad()) {
            messages.status().accept("Reloaded.");
        }
    }

    @Override
    public synchronized void close() {
        if (process != null) {
            process.close();
        }
    }

    private void loadLambda(StaticallyAnalyzedSkill found, LambdaCode lambda) throws IOException, InterruptedException {
        if (published == null) {
            messages.status().accept("Code: " + found.describeCode() + ".");
        }
        StaticallyAnalyzedSkill skill =
                found.needsGeneratedModels() ? found.withModels(lambda.generateModels(prepare(lambda))) : found;
        SkillPackage checked = check(skill);
        replaceProcess(publisher.publishLambda(skill.files(), prepare(lambda)));
        published = checked;
    }

    private HostCommandLine prepare(LambdaCode lambda) throws IOException {
        return buildFolders.prepare(folder, lambda, messages.progress());
    }

    private SkillPackage check(StaticallyAnalyzedSkill skill) {
        PackageReadResult packageReadResult = skill.readResult();
        packageReadResult.warnings().forEach(finding -> messages.status().accept(folder.describe(finding)));
        folder.throwIfErrors(packageReadResult.errors());
        return packageReadResult.skill();
    }

    private synchronized boolean forgetEndedProcess() {
        if (process == null || process.isAlive()) {
            return false;
        }
        messages.status().accept("The skill's process has exited. Restarting it.");
        process = null;
        return true;
    }

    /** The old process first finishes the turns that it is handling. */
    private synchronized void replaceProcess(@Nullable SkillHostProcess next) {
        if (process != null) {
            process.closeAfterDelay();
        }
        process = next;
    }
}
