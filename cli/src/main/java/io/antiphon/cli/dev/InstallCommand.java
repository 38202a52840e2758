package io.antiphon.cli.dev;

import io.antiphon.cli.code.SkillCode;
import io.antiphon.cli.code.WorkFolders;
import io.antiphon.cli.code.check.InspectedSkill;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "install",
        description =
                "Installs the dependencies of a skill's code and builds it, without starting it. Other commands do this by themselves; afterwards they need no network.",
        footer = "%nExamples:%n  antiphon install my-skill%n  antiphon install --data .antiphon my-skill")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class InstallCommand implements Callable<Integer> {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Installs for the dev mode with this data folder. Default: for validate --run, test and chat.")
    private @Nullable Path data;

    @Parameters(paramLabel = "SKILL_DIR", arity = "1..*", description = "A skill's folder. It is not changed.")
    private List<Path> paths;

    @Override
    public Integer call() throws IOException {
        WorkFolders workFolders =
                data == null ? WorkFolders.inUserCache() : WorkFolders.inDataFolder(DataFolder.create(data));
        var terminal = new Terminal(System.out);
        int exitCode = 0;
        for (SkillFolder folder : paths.stream().map(SkillFolder::new).toList()) {
            try {
                install(folder, workFolders, terminal);
            } catch (UserException e) {
                terminal.aboutSkill(folder.skillId(), String.valueOf(e.getMessage()));
                exitCode = 1;
            }
        }
        return exitCode;
    }

    private static void install(SkillFolder folder, WorkFolders workFolders, Terminal terminal) throws IOException {
        InspectedSkill skill = InspectedSkill.of(folder);
        if (skill.unreadableCode() != null) {
            throw new UserException(skill.unreadableCode());
        }
        SkillCode lambda = skill.lambda();
        if (lambda != null) {
            workFolders.prepare(folder, lambda, text -> terminal.aboutSkill(folder.skillId(), text));
        }
        terminal.aboutSkill(folder.skillId(), lambda == null ? "There is nothing to install." : "Installed.");
    }
}
