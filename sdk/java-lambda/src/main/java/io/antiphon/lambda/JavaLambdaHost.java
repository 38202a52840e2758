package io.antiphon.lambda;

import io.antiphon.askverifier.SignatureVerifier;
import io.antiphon.lambda.redirect.AlexaHostGuard;
import io.antiphon.lambda.redirect.RedirectingUrlHandler;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/**
 * The main class of {@code antiphon-java-lambda}. Start it with the script of that name, which sets the environment
 * variables of an Alexa-hosted skill.
 */
@Command(
        name = HostErrorLog.COMMAND,
        description = "Serves the Java Lambda handler of an Alexa skill to the Antiphon platform.",
        sortOptions = false,
        footer = {
            "%n  ANTIPHON_CLIENT_SECRET  The skill's client secret (required)",
            "  ANTIPHON_CLIENT_ID      The skill's client id, for storage outside requests",
            "  ANTIPHON_URL            The platform's URL, for calls outside requests",
            "  ANTIPHON_STORAGE        platform (the default), or aws for the real AWS"
        })
public final class JavaLambdaHost {

    @Parameters(paramLabel = "CLASS_PATH", description = "The skill's jar, or a class path with its own code first")
    private String classPath = "";

    @Option(names = "--handler", paramLabel = "CLASS", description = "The handler, if there are several")
    private @Nullable String handler;

    @Option(names = "--port", paramLabel = "N", description = "Port to listen on (3000); 0 picks a free one")
    private int port = 3000;

    @Option(names = "--host", paramLabel = "H", description = "Address to listen on (127.0.0.1)")
    private String host = "127.0.0.1";

    @Option(names = "--exit-with-stdin", description = "Stop when standard input closes")
    private boolean exitWithStdin;

    @Option(names = "--timeout-ms", paramLabel = "N", description = "Time allowed for one request (10000)")
    private int timeoutMs = 10_000;

    @Option(names = "--max-body-bytes", paramLabel = "N", description = "Largest request (1048576)")
    private int maxBodyBytes = 1 << 20;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this text")
    private boolean help;

    public static void main(String[] arguments) {
        var command = new JavaLambdaHost();
        var line = new CommandLine(command);
        try {
            line.parseArgs(arguments);
            if (command.help) {
                line.usage(System.out);
            } else {
                command.start();
            }
        } catch (HostStartException e) {
            // The stack comes first, so that the last line of the output names the cause.
            if (e.getCause() != null) {
                e.getCause().printStackTrace(System.err);
            }
            exit(e.getMessage());
        } catch (ParameterException e) {
            exit(e.getMessage() + ". Run with --help to see the options.");
        } catch (IOException e) {
            exit("The class path could not be read: " + e + ". Pass jars or folders of classes.");
        }
    }

    private static void exit(@Nullable String message) {
        HostErrorLog.error(String.valueOf(message), null);
        System.exit(1);
    }

    private void start() throws IOException {
        requireRange("--port", port, 0, 65_535);
        requireRange("--timeout-ms", timeoutMs, 1, 1 << 30);
        requireRange("--max-body-bytes", maxBodyBytes, 1, 1 << 28);
        var verifier = new SignatureVerifier(List.of(secret()), Clock.systemUTC());
        // The skill may replace System.out while it loads.
        PrintStream out = System.out;
        if (exitWithStdin) {
            Thread.ofPlatform().name("stdin").daemon().start(JavaLambdaHost::exitWhenInputCloses);
        }
        LambdaInvoker invoker = load(entries());
        var endpoint = new LambdaHttpHandler(verifier, invoker, maxBodyBytes);
        String url =
                HostHttpServer.start(host, port, endpoint, invoker.timeout().plusSeconds(1));
        out.println(HostErrorLog.COMMAND + " listening on " + url);
    }

    private LambdaInvoker load(List<Path> entries) throws IOException {
        RedirectingUrlHandler.install();
        AlexaHostGuard.enable();
        var loader = new LambdaClassLoader(entries);
        var skillErrorFormatter = new SkillErrorFormatter(loader);
        Thread.currentThread().setContextClassLoader(loader);
        String name = handler == null ? LambdaHandlerScanner.onlyHandlerIn(entries.getFirst(), loader) : handler;
        return new LambdaInvoker(
                LambdaHandler.load(name, loader, skillErrorFormatter),
                loader,
                skillErrorFormatter,
                Duration.ofMillis(timeoutMs));
    }

    /** As for the java command, an entry that ends in a star stands for the jars in its folder. */
    private List<Path> entries() throws IOException {
        var entries = new ArrayList<Path>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            Path path = Path.of(entry.replaceFirst("\\*$", "")).toAbsolutePath().normalize();
            if (!Files.exists(path)) {
                throw new HostStartException(
                        path + " does not exist. Build the skill, and pass its jar or class path.");
            }
            if (entry.endsWith("*")) {
                try (Stream<Path> files = Files.list(path)) {
                    files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .forEach(entries::add);
                }
            } else {
                entries.add(path);
            }
        }
        if (entries.isEmpty()) {
            throw new HostStartException(
                    classPath + " matches no jar. Build the skill, and pass its jar or class path.");
        }
        return entries;
    }

    private static String secret() {
        String secret = System.getenv("ANTIPHON_CLIENT_SECRET");
        if (secret == null || secret.isBlank()) {
            throw new HostStartException("ANTIPHON_CLIENT_SECRET is not set. "
                    + "Set it to the clientSecret that the platform gave when the skill was first uploaded.");
        }
        return secret;
    }

    private static void requireRange(String option, int value, int min, int max) {
        if (value < min || value > max) {
            throw new HostStartException(
                    "%s must be a whole number from %d to %d, but is %d.".formatted(option, min, max, value));
        }
    }

    private static void exitWhenInputCloses() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken input means the same as a closed one: the parent process has gone.
        }
        System.exit(0);
    }
}
