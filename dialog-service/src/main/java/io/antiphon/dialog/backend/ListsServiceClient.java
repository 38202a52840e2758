package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNull;

import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messages.lists.CallListsApi;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.routing.lists.ListsApiTransport;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.PermissionNeededException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** The way to lists-service, for a skill that runs here. Amazon no longer has lists, so its users' are ours too. */
final class ListsServiceClient implements ListsApiTransport {
    private final SkillCall turn;
    private final BackendDependencies backendDependencies;
    private final Supplier<Duration> timeLeft;
    private String lastDeletion = "";

    ListsServiceClient(SkillCall turn, BackendDependencies backendDependencies, Supplier<Duration> timeLeft) {
        this.turn = turn;
        this.backendDependencies = backendDependencies;
        this.timeLeft = timeLeft;
    }

    @Override
    public JsonNode send(ListApiCall call) {
        return turn.recorder()
                .recordServiceCall(call.method(), "/" + call.path(), call.body(), () -> callService(call));
    }

    private JsonNode callService(ListApiCall call) {
        Instant admittedAt = backendDependencies.clock().instant();
        UserSettings user = turn.userView().current();
        if (!user.permissions().contains(call.scope())) {
            throw new PermissionNeededException(call.scope());
        }
        var household = new HouseholdRef(
                turn.user().skill().partnerId(),
                requireNonNull(user.preferences().householdId()));
        try {
            return backendDependencies
                    .requests()
                    .send(
                            new CallListsApi(household, call, admittedAt),
                            call.readsOnly() ? null : idOf(call),
                            timeLeft.get());
        } catch (ServiceException serviceException) {
            throw new ListException(
                    serviceException.status() >= 500 ? "InternalError" : serviceException.code(),
                    serviceException.getMessage());
        }
    }

    /** A turn that is run again may delete what its first run added, and must then add that anew. */
    private String idOf(ListApiCall call) {
        if (call.method().equals("DELETE")) {
            lastDeletion = call.path();
        }
        return turn.userView().commandId(call.method() + call.path() + call.body() + lastDeletion);
    }
}
