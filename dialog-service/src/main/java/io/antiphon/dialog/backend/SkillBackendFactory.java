package io.antiphon.dialog.backend;

import io.antiphon.dialog.storage.PresignedUrlReplacer;
import io.antiphon.messages.SkillRef;
import io.antiphon.messaging.RequestSender;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.routing.SkillProject;
import io.antiphon.secrets.BearerTokens;
import io.antiphon.secrets.Encryptor;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Creates the backend for a remote, Java or YAML skill. */
@Component
public class SkillBackendFactory {

    private static final Duration START_TIMEOUT = Duration.ofMinutes(1);

    private final SkillBackendProperties properties;
    private final BackendDependencies dependencies;

    SkillBackendFactory(
            SkillBackendProperties properties,
            @Value("${antiphon.url:}") String url,
            OutboundHttpClient outbound,
            BearerTokens tokens,
            Encryptor encryptor,
            Clock clock,
            RequestSender requests,
            TransactionRunner transactions,
            PresignedUrlReplacer presignedUrls) {
        if (!url.matches("https?://.+")) {
            throw new IllegalArgumentException(
                    "ANTIPHON_URL must be the gateway's URL as skills reach it, such as https://antiphon.example.com.");
        }
        this.properties = properties;
        this.dependencies = new BackendDependencies(
                url.replaceFirst("/+$", ""),
                outbound,
                tokens,
                encryptor,
                clock,
                Math.toIntExact(properties.maxResponse().toBytes()),
                requests,
                transactions,
                presignedUrls);
    }

    public SkillBackend remote(URI endpoint, String applicationId, ClientSecrets secrets) {
        return withConcurrencyLimit(new RemoteSkillBackend(dependencies, endpoint, applicationId, secrets));
    }

    /**
     * Creates the backend of a skill that runs in this JVM. A skill with both a jar and a skill.yaml runs as a Java
     * skill.
     */
    public SkillBackend local(SkillRef skill, SkillProject project, ClientSecrets secrets) {
        Function<SkillCall, InProcessTurnContext> contexts = contexts(secrets);
        return withConcurrencyLimit(
                project.hasScript() && !hasJar(skill)
                        ? new YamlSkillBackend(project.skill(), contexts)
                        : new JavaSkillBackend(jar(skill), project, contexts, properties.maxCalls()));
    }

    /** Returns an error message if the skill has a jar that does not start with this package. */
    public Optional<String> checkJar(SkillRef skill, SkillProject project) {
        try {
            if (hasJar(skill)) {
                new JavaSkillBackend(jar(skill), project, contexts(ClientSecrets.NONE), 1).checkStarts(START_TIMEOUT);
            }
            return Optional.empty();
        } catch (SkillFailedException e) {
            return Optional.of(e.error().message());
        }
    }

    public boolean hasJar(SkillRef skill) {
        return Files.isRegularFile(jar(skill));
    }

    private Function<SkillCall, InProcessTurnContext> contexts(ClientSecrets secrets) {
        var signer = new RequestSigner(secrets);
        return call -> new InProcessTurnContext(call, dependencies, signer);
    }

    /** The partner is part of the path, so that a partner cannot run another partner's code by taking its skill id. */
    private Path jar(SkillRef skill) {
        return Path.of(properties.javaFolder(), skill.partnerId(), skill.skillId() + ".jar");
    }

    /** Limits the calls in progress, so that a skill that hangs cannot fill the service with waiting turns. */
    private SkillBackend withConcurrencyLimit(SkillBackend backend) {
        var permits = new Semaphore(properties.maxCalls());
        return call -> {
            if (!permits.tryAcquire()) {
                throw SkillFailedException.internalError(
                        "The skill has %d unanswered calls (antiphon.skills.max-calls)."
                                .formatted(properties.maxCalls()),
                        null);
            }
            try {
                return backend.call(call);
            } finally {
                permits.release();
            }
        };
    }
}
