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

/** Makes the backend that fits a skill. */
@Component
public class SkillBackendFactory {

    private static final Duration TIME_TO_START = Duration.ofMinutes(1);

    private final SkillBackendProperties properties;
    private final BackendDependencies backendDependencies;

    SkillBackendFactory(
            SkillBackendProperties properties,
            @Value("${antiphon.url:}") String url,
            OutboundHttpClient outbound,
            BearerTokens tokens,
            Encryptor encryptor,
            Clock clock,
            RequestSender requests,
            TransactionRunner transactions,
            PresignedUrlReplacer presignedUrlReplacer) {
        if (!url.matches("https?://.+")) {
            throw new IllegalArgumentException(
                    "ANTIPHON_URL must be the gateway's URL as skills reach it, such as https://antiphon.example.com.");
        }
        this.properties = properties;
        this.backendDependencies = new BackendDependencies(
                url.replaceFirst("/+$", ""),
                outbound,
                tokens,
                encryptor,
                clock,
                Math.toIntExact(properties.maxResponse().toBytes()),
                requests,
                transactions,
                presignedUrlReplacer);
    }

    public SkillBackend remote(URI endpoint, String applicationId, ClientSecrets secrets) {
        return withConcurrencyLimit(new RemoteSkillBackend(backendDependencies, endpoint, applicationId, secrets));
    }

    /** A skill that runs here: its jar with any script, or its script alone. */
    public SkillBackend local(SkillRef skill, SkillProject project, ClientSecrets secrets) {
        Function<SkillCall, LocalTurnContext> contexts = contexts(secrets);
        return withConcurrencyLimit(
                project.hasScript() && !hasJar(skill)
                        ? new YamlSkillBackend(project.skill(), contexts)
                        : new JavaSkillBackend(jar(skill), project, contexts, properties.maxCalls()));
    }

    /** What is wrong with the skill's jar beside this package, if it has one. */
    public Optional<String> checkJar(SkillRef skill, SkillProject project) {
        try {
            if (hasJar(skill)) {
                new JavaSkillBackend(jar(skill), project, contexts(ClientSecrets.NONE), 1).checkStarts(TIME_TO_START);
            }
            return Optional.empty();
        } catch (SkillFailedException e) {
            return Optional.of(e.error().message());
        }
    }

    public boolean hasJar(SkillRef skill) {
        return Files.isRegularFile(jar(skill));
    }

    private Function<SkillCall, LocalTurnContext> contexts(ClientSecrets secrets) {
        var signature = new RequestSigner(secrets);
        return call -> new LocalTurnContext(call, backendDependencies, signature);
    }

    /** The partner is part of the path, so that nobody gets another's code by taking its skill's id. */
    private Path jar(SkillRef skill) {
        return Path.of(properties.javaFolder(), skill.partnerId(), skill.skillId() + ".jar");
    }

    /** Keeps a skill that hangs from filling the service with its waiting turns. */
    private SkillBackend withConcurrencyLimit(SkillBackend backend) {
        var places = new Semaphore(properties.maxCalls());
        return call -> {
            if (!places.tryAcquire()) {
                throw SkillFailedException.internalError(
                        "The skill has %d unanswered calls (antiphon.skills.max-calls)."
                                .formatted(properties.maxCalls()),
                        null);
            }
            try {
                return backend.call(call);
            } finally {
                places.release();
            }
        };
    }
}
