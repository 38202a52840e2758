package io.antiphon.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.askverifier.SignatureVerifier;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The host, started by its launcher from a folder that is laid out like the distribution. */
final class LambdaHostProcess implements AutoCloseable {

    static final String SECRET = "test-secret";

    private static final String LISTENING = "antiphon-java-lambda listening on ";
    private static final Pattern HOST_ONLY =
            Pattern.compile("antiphon-ask-verifier|/asm-|aws-lambda-java-core|target/classes$");
    private static final Pattern SHARED_WITH_CLI = Pattern.compile("picocli|/tools/jackson/|jackson-annotations");
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    final Process process;
    private final BufferedReader output;
    private URI url;

    /** The skill gets the test's classes and libraries, but none of the host's, not even Lambda's interfaces. */
    LambdaHostProcess(Path home, Map<String, String> environment, String... options) throws IOException {
        var skill = new ArrayList<String>();
        Path bin = Files.createDirectories(home.resolve("bin"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (HOST_ONLY.matcher(entry).find()) {
                copy(home.resolve("java-lambda/" + entry.replace('/', '_') + ".jar"), entry);
            } else if (SHARED_WITH_CLI.matcher(entry).find()) {
                copy(home.resolve("lib").resolve(Path.of(entry).getFileName()), entry);
            }
            if (!entry.isEmpty() && !HOST_ONLY.matcher(entry).find() && !entry.contains("picocli")) {
                skill.add(entry);
            }
        }
        for (String script : List.of("antiphon-java-lambda", "find-jdk")) {
            Files.copy(
                    Path.of(System.getProperty("antiphon.checkout"), "cli/src/dist/bin", script), bin.resolve(script));
        }
        var command = new ArrayList<>(List.of(
                bin.resolve("antiphon-java-lambda").toString(),
                String.join(File.pathSeparator, skill),
                "--port=0",
                "--exit-with-stdin"));
        command.addAll(List.of(options));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("ANTIPHON_CLIENT_SECRET", SECRET);
        // With an empty hosts file no name resolves, so a call that is not redirected cannot leave the machine.
        Path hosts = Files.createFile(home.resolve("hosts"));
        builder.environment().put("ANTIPHON_JAVA_LAMBDA_OPTS", "-Djdk.net.hosts.file=" + hosts);
        builder.environment().putAll(environment);
        process = builder.start();
        output = process.inputReader(UTF_8);
    }

    private static void copy(Path target, String jarOrFolder) throws IOException {
        Files.createDirectories(target.getParent());
        Path source = Path.of(jarOrFolder);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(source.relativize(file)));
            }
        }
    }

    LambdaHostProcess listening() throws IOException {
        url = URI.create(awaitLine(LISTENING).substring(LISTENING.length()));
        return this;
    }

    String awaitLine(String start) throws IOException {
        var seen = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(start)) {
                return line;
            }
            seen.append(line).append('\n');
        }
        throw new AssertionError("The host ended without printing \"" + start + "\":\n" + seen);
    }

    HttpRequest.Builder request() {
        return HttpRequest.newBuilder(url);
    }

    HttpRequest signed(String body) throws GeneralSecurityException {
        long time = Instant.now().getEpochSecond();
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
        String signature = HexFormat.of().formatHex(mac.doFinal((time + "." + body).getBytes(UTF_8)));
        return request()
                .header(SignatureVerifier.HEADER, "t=" + time + ",v1=" + signature)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
    }

    HttpResponse<String> send(HttpRequest request) throws IOException, InterruptedException {
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> say(String intent, String platformUrl) throws Exception {
        return send(signed(envelope(intent, platformUrl, platformUrl, "turn-token")));
    }

    static String envelope(String intent, String platformUrl, String systemUrl, String systemToken) {
        return """
                {"version": "1.0",
                 "session": {"new": true, "sessionId": "s", "application": {"applicationId": "a"}, "user": {"userId": "u"}},
                 "context": {
                   "System": {"application": {"applicationId": "a"}, "user": {"userId": "u"},
                              "apiEndpoint": "%s", "apiAccessToken": "%s"},
                   "Antiphon": {"apiEndpoint": "%s", "apiAccessToken": "turn-token"}},
                 "request": {"type": "IntentRequest", "requestId": "r", "timestamp": "2026-01-01T00:00:00Z",
                             "locale": "en-US", "intent": {"name": "%s"}}}
                """.formatted(systemUrl, systemToken, platformUrl, intent);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
