package io.antiphon.cli;

import static java.util.Objects.requireNonNull;

import io.antiphon.cli.chat.ChatCommand;
import io.antiphon.cli.dev.DevCommand;
import io.antiphon.cli.dev.InstallCommand;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.nlu.NluCommand;
import io.antiphon.cli.output.CommandOutput;
import io.antiphon.cli.project.InstalledPlugins;
import io.antiphon.cli.publish.DeployCommand;
import io.antiphon.cli.publish.ExportCommand;
import io.antiphon.cli.scaffold.NewCommand;
import io.antiphon.cli.testing.TestCommand;
import io.antiphon.cli.validate.ValidateCommand;
import io.antiphon.plugin.PluginException;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
        name = "antiphon",
        description = "A self-hosted platform for conversational skills.",
        mixinStandardHelpOptions = true,
        versionProvider = Antiphon.VersionProvider.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true)
public final class Antiphon {
    private static final int EXIT_INTERNAL_ERROR = 70;

    private Antiphon() {}

    public static void main(String[] args) {
        System.exit(commandLine(InstalledPlugins.loadAll()).execute(args));
    }

    private static CommandLine commandLine(InstalledPlugins plugins) {
        var antiphon = new CommandLine(new Antiphon());
        Stream.of(
                        new NewCommand(),
                        new DevCommand(),
                        new ChatCommand(),
                        new TestCommand(),
                        new ValidateCommand(plugins),
                        new InstallCommand(),
                        new NluCommand(),
                        new ExportCommand(plugins),
                        new DeployCommand(plugins))
                .forEach(antiphon::addSubcommand);
        antiphon.addSubcommand("completion", new AutoComplete.GenerateCompletion());
        requireNonNull(antiphon.getSubcommands().get("completion"))
                .getCommandSpec()
                .usageMessage()
                .description("Prints the script that completes commands in Bash and Zsh.")
                .footer("%nExample:%n  source <(antiphon completion)");
        plugins.addCommandsTo(antiphon);
        antiphon.getCommandSpec()
                .usageMessage()
                .footer(
                        "%nTo begin:",
                        "  antiphon new my-skill",
                        "  antiphon test my-skill",
                        "  antiphon dev my-skill",
                        "%nTo try an Alexa skill that you have:",
                        "  antiphon validate --run path/to/skill",
                        "%nExit codes: 0 done; 1 a mistake in the skill, or a failed test; 2 a mistake on the command line;"
                                + " 3 the platform cannot be used; 70 a fault of Antiphon's or a plug-in's.");
        return antiphon.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Antiphon::handleUsageError)
                .setExecutionExceptionHandler(Antiphon::handleException);
    }

    /** The whole help would bury the one line that matters. */
    private static int handleUsageError(ParameterException mistake, String[] args) {
        CommandLine command = mistake.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
        } else {
            CommandOutput.printError(command, List.of(args).contains(CommandOutput.JSON), mistake.getMessage());

            command.getErr()
                    .println(suggestion(mistake) + "See: "
                            + command.getCommandSpec().qualifiedName() + " --help");
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static String suggestion(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        List<String> names = Stream.concat(
                        command.getSubcommands().keySet().stream(),
                        command.getCommandSpec().optionsMap().keySet().stream())
                .toList();
        return mistake instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? new FindingCollector().didYouMean(unmatched.getUnmatched().getFirst(), names)
                : "";
    }

    private static int handleException(Exception failure, CommandLine command, ParseResult parsed) {
        boolean json = parsed.originalArgs().contains(CommandOutput.JSON);
        if (failure instanceof CommandException || failure instanceof PluginException) {
            CommandOutput.printError(command, json, failure.getMessage());
            return failure instanceof CommandException own ? own.exitCode() : 1;
        }
        CommandOutput.printError(command, json, "This should not have happened: " + failure);
        failure.printStackTrace(command.getErr());
        return EXIT_INTERNAL_ERROR;
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"antiphon " + Antiphon.class.getPackage().getImplementationVersion()};
        }
    }
}
