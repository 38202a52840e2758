package io.antiphon.cli.nlu;

import picocli.CommandLine.Command;

/** {@code antiphon nlu}: groups the commands that test and improve language understanding. */
@Command(
        name = "nlu",
        description = "Tests how a skill's interaction model understands text, and downloads better sentence models.",
        footer =
                "%nExamples:%n  echo 'a large latte' | antiphon nlu parse my-skill --locale en-US%n  antiphon nlu eval --help%n  antiphon nlu pull",
        subcommands = {ParseCommand.class, EvalCommand.class, PullCommand.class})
public final class NluCommand {}
