package io.antiphon.dialog.backend;

import io.antiphon.dialog.storage.MediaLinks;
import io.antiphon.flow.Project;
import io.antiphon.messages.SkillRef;
import io.antiphon.messaging.Requests;
import io.antiphon.messaging.Transactions;
import io.antiphon.outbound.Outbound;
import io.antiphon.secrets.Tokens;
import io.antiphon.secrets.Vault;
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
public class Backends {

    private static final Duration TIME_TO_START = Duration.ofMinutes(1);

    private final BackendProperties properties;
    private final Platform platform;

    Backends(
            BackendProperties properties,
            @Value("${antiphon.url:}") String url,
            Outbound outbound,
            Tokens tokens,
            Vault vault,
            Clock clock,
            Requests requests,
            Transactions transactions,
            MediaLinks mediaLinks) {
        if (!url.matches("https?://.+")) {
            throw new IllegalArgumentException(
                    "ANTIPHON_URL must be the gateway's URL as skills reach it, such as https://antiphon.example.com.");
        }
        this.properties = properties;
        this.platform = new Platform(
                url.replaceFirst("/+$", ""),
                outbound,
                tokens,
                vault,
                clock,
                Math.toIntExact(properties.maxResponse().toBytes()),
                requests,
                transactions,
                mediaLinks);
    }

    public Backend remote(URI endpoint, String applicationId, ClientSecrets secrets) {
        return bounded(new RemoteSkill(platform, endpoint, applicationId, secrets));
    }

    /** A skill that runs here: its jar with any script, or its script alone. */
    public Backend local(SkillRef skill, Project project, ClientSecrets secrets) {
        Function<SkillCall, LocalTurnContext> contexts = contexts(secrets);
        return bounded(
                project.hasScript() && !hasJar(skill)
                        ? new DeclarativeSkill(project.skill(), contexts)
                        : new JavaSkill(jar(skill), project, contexts, properties.maxCalls()));
    }

    /** What is wrong with the skill's jar beside this package, if it has one. */
    public Optional<String> faultOfJar(SkillRef skill, Project project) {
        try {
            if (hasJar(skill)) {
                new JavaSkill(jar(skill), project, contexts(ClientSecrets.NONE), 1).tryOut(TIME_TO_START);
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
        var signature = new CallSignature(secrets);
        return call -> new LocalTurnContext(call, platform, signature);
    }

    /** The partner is part of the path, so that nobody gets another's code by taking its skill's id. */
    private Path jar(SkillRef skill) {
        return Path.of(properties.javaFolder(), skill.partnerId(), skill.skillId() + ".jar");
    }

    /** Keeps a skill that hangs from filling the service with its waiting turns. */
    private Backend bounded(Backend backend) {
        var places = new Semaphore(properties.maxCalls());
        return call -> {
            if (!places.tryAcquire()) {
                throw SkillFailedException.broken(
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
