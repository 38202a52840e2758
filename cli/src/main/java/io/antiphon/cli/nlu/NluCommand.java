package io.antiphon.cli.nlu;

import picocli.CommandLine.Command;

@Command(
        name = "nlu",
        description = "Tries a skill's interaction model on text.",
        footer =
                "%nExamples:%n  echo 'a large latte' | antiphon nlu parse my-skill --locale en-US%n  antiphon nlu eval --help",
        subcommands = {ParseCommand.class, EvalCommand.class})
public final class NluCommand {}
