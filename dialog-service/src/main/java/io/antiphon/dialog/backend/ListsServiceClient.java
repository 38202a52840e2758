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

/**
 * Sends the list calls of a Java or YAML skill to lists-service. Amazon has closed its Lists API, so this also applies
 * to users of the real Alexa.
 */
final class ListsServiceClient implements ListsApiTransport {
    private final SkillCall skillCall;
    private final BackendDependencies dependencies;
    private final Supplier<Duration> timeLeft;
    private String lastDeletion = "";

    ListsServiceClient(SkillCall skillCall, BackendDependencies dependencies, Supplier<Duration> timeLeft) {
        this.skillCall = skillCall;
        this.dependencies = dependencies;
        this.timeLeft = timeLeft;
    }

    @Override
    public JsonNode send(ListApiCall call) {
        return skillCall
                .recorder()
                .recordServiceCall(call.method(), "/" + call.path(), call.body(), () -> callService(call));
    }

    private JsonNode callService(ListApiCall call) {
        Instant admittedAt = dependencies.clock().instant();
        UserSettings user = skillCall.userView().current();
        if (!user.permissions().contains(call.scope())) {
            throw new PermissionNeededException(call.scope());
        }
        var household = new HouseholdRef(
                skillCall.user().skill().partnerId(),
                requireNonNull(user.preferences().householdId()));
        try {
            return dependencies
                    .requests()
                    .send(
                            new CallListsApi(household, call, admittedAt),
                            call.readsOnly() ? null : idempotencyKey(call),
                            timeLeft.get());
        } catch (ServiceException e) {
            throw new ListException(e.status() >= 500 ? "InternalError" : e.code(), e.getMessage());
        }
    }

    /**
     * Returns the call's idempotency key, which includes the path of the last deletion. A turn that runs again may
     * delete an item that its first run added. Adding the item again after that must not count as a repeated command.
     */
    private String idempotencyKey(ListApiCall call) {
        if (call.method().equals("DELETE")) {
            lastDeletion = call.path();
        }
        return skillCall.userView().commandId(call.method() + call.path() + call.body() + lastDeletion);
    }
}
