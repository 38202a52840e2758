package io.antiphon.dialog.turn;

import io.antiphon.dialog.backend.RunningSkillCall;
import io.antiphon.messages.TokenGrant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/**
 * The turns that are waiting for their skills in this instance. A skill's calls find theirs here, because they have
 * the same key as the turn and so reach the same instance.
 */
@Component
class OpenTurns {

    private final Map<UUID, RunningSkillCall> open = new ConcurrentHashMap<>();

    void add(RunningSkillCall turn) {
        open.put(turn.id(), turn);
    }

    void close(RunningSkillCall turn) {
        turn.close();
        open.remove(turn.id());
    }

    Optional<RunningSkillCall> of(TokenGrant.ForUser grant) {
        return Optional.ofNullable(grant.turn()).map(open::get);
    }
}
