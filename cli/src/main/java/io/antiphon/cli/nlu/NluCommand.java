package io.antiphon.cli.nlu;

import picocli.CommandLine.Command;

/** {@code antiphon nlu}: groups the commands that test language understanding. */
@Command(
        name = "nlu",
        description = "Tests how a skill's interaction model understands text, without starting a platform.",
        footer =
                "%nExamples:%n  echo 'a large latte' | antiphon nlu parse my-skill --locale en-US%n  antiphon nlu eval --help",
        subcommands = {ParseCommand.class, EvalCommand.class})
public final class NluCommand {}
