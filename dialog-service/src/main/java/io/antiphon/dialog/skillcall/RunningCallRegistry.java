package io.antiphon.dialog.skillcall;

import io.antiphon.dialog.backend.RunningSkillCall;
import io.antiphon.messages.TokenGrant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/**
 * Holds the skill calls that are running in this instance. When a skill calls the platform, its token identifies the
 * running call. Such a request has the same Kafka key as the turn, so it reaches the instance that holds the call.
 */
@Component
class RunningCallRegistry {

    private final Map<UUID, RunningSkillCall> running = new ConcurrentHashMap<>();

    void add(RunningSkillCall call) {
        running.put(call.id(), call);
    }

    void close(RunningSkillCall call) {
        call.close();
        running.remove(call.id());
    }

    Optional<RunningSkillCall> find(TokenGrant.ForUser grant) {
        return Optional.ofNullable(grant.turn()).map(running::get);
    }

    RunningSkillCall require(TokenGrant.ForUser grant) {
        return find(grant).orElseThrow(RunningSkillCall::turnOverError);
    }
}
