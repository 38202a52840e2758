package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNull;

import io.antiphon.flow.lists.ListLine;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messages.lists.CallLists;
import io.antiphon.messages.Refusal;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.PermissionNeededException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** The way to lists-service, for a skill that runs here. Amazon no longer has lists, so its users' are ours too. */
final class OwnLists implements ListLine {
    private final SkillCall turn;
    private final Platform platform;
    private final Supplier<Duration> timeLeft;
    private String lastDeletion = "";

    OwnLists(SkillCall turn, Platform platform, Supplier<Duration> timeLeft) {
        this.turn = turn;
        this.platform = platform;
        this.timeLeft = timeLeft;
    }

    @Override
    public JsonNode send(ListCall call) {
        return turn.witness().serviceCall(call.method(), "/" + call.path(), call.body(), () -> ask(call));
    }

    private JsonNode ask(ListCall call) {
        Instant admittedAt = platform.clock().instant();
        UserSettings user = turn.settings().current();
        if (!user.permissions().contains(call.scope())) {
            throw new PermissionNeededException(call.scope());
        }
        var household = new HouseholdRef(
                turn.user().skill().partnerId(),
                requireNonNull(user.preferences().householdId()));
        try {
            return platform.requests()
                    .ask(
                            new CallLists(household, call, admittedAt),
                            call.onlyReads() ? null : idOf(call),
                            timeLeft.get());
        } catch (Refusal refusal) {
            throw new ListException(refusal.status() >= 500 ? "InternalError" : refusal.code(), refusal.getMessage());
        }
    }

    /** A turn that is run again may delete what its first run added, and must then add that anew. */
    private String idOf(ListCall call) {
        if (call.method().equals("DELETE")) {
            lastDeletion = call.path();
        }
        return turn.settings().commandId(call.method() + call.path() + call.body() + lastDeletion);
    }
}
