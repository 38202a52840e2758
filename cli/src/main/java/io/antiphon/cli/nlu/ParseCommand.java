package io.antiphon.cli.nlu;

import io.antiphon.skillpackage.source.UnicodeDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

/** {@code antiphon nlu parse}: prints the intent and slots of each utterance on standard input. */
@Command(
        name = "parse",
        description =
                "Reads one utterance per line from standard input, and prints its intent and slots as one JSON object per line.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ParseCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private NluModelOptions options;

    @Override
    public Integer call() throws IOException {
        UtteranceParser model = options.train();
        PrintWriter out = spec.commandLine().getOut();
        BufferedReader in = UnicodeDecoder.reader(System.in);
        for (String line = in.readLine(); line != null && !out.checkError(); line = in.readLine()) {
            out.println(JsonMapper.shared().writeValueAsString(model.parse(line)));
        }
        return 0;
    }
}
