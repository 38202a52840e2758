package io.antiphon.cli.dev;

import io.antiphon.cli.code.BuildFolders;
import io.antiphon.cli.code.LambdaCode;
import io.antiphon.cli.code.check.StaticallyAnalyzedSkill;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code antiphon install}: installs the dependencies of a skill's code and builds it ahead of time. */
@Command(
        name = "install",
        description =
                "Installs a skill's dependencies and builds its code, without starting the skill. Other commands do this automatically. Run install first if they must work offline.",
        footer = "%nExamples:%n  antiphon install my-skill%n  antiphon install --data .antiphon my-skill")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class InstallCommand implements Callable<Integer> {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Installs into this data folder of antiphon dev. Default: the cache that validate --run, test and chat use.")
    private @Nullable Path data;

    @Parameters(paramLabel = "SKILL_DIR", arity = "1..*", description = "A skill's folder. Its files are not changed.")
    private List<Path> paths;

    @Override
    public Integer call() throws IOException {
        BuildFolders buildFolders =
                data == null ? BuildFolders.inUserCache() : BuildFolders.inDataFolder(DevDataFolder.create(data));
        var terminal = new DevMessagePrinter(System.out);
        int exitCode = 0;
        for (SkillFolder folder : paths.stream().map(SkillFolder::new).toList()) {
            try {
                install(folder, buildFolders, terminal);
            } catch (CommandException e) {
                terminal.printForSkill(folder.skillId(), String.valueOf(e.getMessage()));
                exitCode = 1;
            }
        }
        return exitCode;
    }

    private static void install(SkillFolder folder, BuildFolders buildFolders, DevMessagePrinter terminal)
            throws IOException {
        StaticallyAnalyzedSkill skill = StaticallyAnalyzedSkill.of(folder.load());
        if (skill.unreadableCode() != null) {
            throw new CommandException(skill.unreadableCode());
        }
        LambdaCode lambda = skill.lambda();
        if (lambda != null) {
            buildFolders.prepare(folder, lambda, text -> terminal.printForSkill(folder.skillId(), text));
        }
        terminal.printForSkill(folder.skillId(), lambda == null ? "There is nothing to install." : "Installed.");
    }
}
