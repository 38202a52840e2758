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
import io.antiphon.sentencemodels.SentenceModelException;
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

/**
 * The main class of the {@code antiphon} command. It registers the subcommands and turns exceptions into exit codes.
 */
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
                .description("Prints the tab-completion script for Bash and Zsh.")
                .footer("%nExample:%n  source <(antiphon completion)");
        plugins.addCommandsTo(antiphon);
        antiphon.getCommandSpec()
                .usageMessage()
                .footer(
                        "%nTo create, test and run your first skill:",
                        "  antiphon new my-skill",
                        "  antiphon test my-skill",
                        "  antiphon dev my-skill",
                        "%nTo try an existing Alexa skill:",
                        "  antiphon validate --run path/to/skill",
                        "%nExit codes:",
                        "  0   success",
                        "  1   an error in the skill, or a failed test",
                        "  2   an error on the command line",
                        "  3   the platform is not available",
                        "  70  an internal error in Antiphon or in a plug-in");
        return antiphon.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Antiphon::handleUsageError)
                .setExecutionExceptionHandler(Antiphon::handleException);
    }

    /** Prints the error and a pointer to the help. Printing the whole help would hide the error. */
    private static int handleUsageError(ParameterException error, String[] args) {
        CommandLine command = error.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
        } else {
            CommandOutput.printError(command, List.of(args).contains(CommandOutput.JSON), error.getMessage());

            command.getErr()
                    .println(suggestion(error) + "See: "
                            + command.getCommandSpec().qualifiedName() + " --help");
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static String suggestion(ParameterException error) {
        CommandLine command = error.getCommandLine();
        List<String> names = Stream.concat(
                        command.getSubcommands().keySet().stream(),
                        command.getCommandSpec().optionsMap().keySet().stream())
                .toList();
        return error instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? new FindingCollector().didYouMean(unmatched.getUnmatched().getFirst(), names)
                : "";
    }

    private static int handleException(Exception failure, CommandLine command, ParseResult parsed) {
        boolean json = parsed.originalArgs().contains(CommandOutput.JSON);
        if (failure instanceof CommandException
                || failure instanceof PluginException
                || failure instanceof SentenceModelException) {
            CommandOutput.printError(command, json, failure.getMessage());
            return failure instanceof CommandException own ? own.exitCode() : 1;
        }
        CommandOutput.printError(command, json, "Internal error in Antiphon or in a plug-in: " + failure);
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
