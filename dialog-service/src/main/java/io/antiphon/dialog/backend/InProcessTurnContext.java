package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNull;

import io.antiphon.alexa.AlexaDirectiveMapper;
import io.antiphon.alexa.AlexaFormatException;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.outbound.OutboundHttpClient;
import io.antiphon.routing.alerts.AlertsApiTransport;
import io.antiphon.routing.alerts.SdkRemindersClient;
import io.antiphon.routing.alerts.SdkTimersClient;
import io.antiphon.routing.lists.SdkListsClient;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.Inbox;
import io.antiphon.sdk.Lists;
import io.antiphon.sdk.Reminders;
import io.antiphon.sdk.Timers;
import io.antiphon.sdk.TurnContext;
import io.antiphon.sdk.WebCall;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * The {@link TurnContext} of a Java or YAML skill. The skill works on copies of its data, so a skill that fails or
 * times out changes nothing.
 */
final class InProcessTurnContext implements TurnContext {

    /**
     * The calls that a skill makes time out this long before the skill's own deadline, so that the skill still has time
     * to tell the user about the failure.
     */
    private static final Duration REPLY_RESERVE = Duration.ofMillis(300);

    private final SkillCall call;
    private final BackendDependencies dependencies;
    private final RequestSigner signer;
    private final UserDetailsSource user;
    private final Timers timers;
    private final Reminders reminders;
    private final Lists lists;
    private final Instant deadline;
    private final Data conversationData;
    private final Data userData;
    private final Data skillData;

    InProcessTurnContext(SkillCall call, BackendDependencies dependencies, RequestSigner signer) {
        this.call = call;
        this.dependencies = dependencies;
        this.signer = signer;
        Instant end = dependencies.clock().instant().plus(call.timeout()).minus(REPLY_RESERVE);
        Supplier<Duration> timeLeft =
                () -> Duration.between(dependencies.clock().instant(), end);
        Optional<AmazonApiClient> amazon = AmazonApiClient.of(call.turn(), call.verified(), dependencies.outbound());
        AlertsApiTransport alerts = amazon.<AlertsApiTransport>map(
                        api -> new AmazonAlertsClient(api, call, timeLeft, dependencies))
                .orElseGet(() -> new AlertsServiceClient(call, dependencies, timeLeft));
        this.user = amazon.<UserDetailsSource>map(AmazonUserDetails::new)
                .orElseGet(() -> new StoredUserDetails(call.userView(), dependencies.encryptor()));
        this.timers = new SdkTimersClient(alerts, call.turn().locale());
        this.reminders = new SdkRemindersClient(alerts, call.turn().locale());
        this.lists = new SdkListsClient(
                new ListsServiceClient(call, dependencies, timeLeft),
                call.turn().locale());
        this.deadline = end;
        this.conversationData = new Data(
                call.session() == null
                        ? JsonNodeFactory.instance.objectNode()
                        : call.session().attributes());
        this.userData = new Data(call.running().userData());
        this.skillData = new Data(call.userView()::skillData);
    }

    /** Checks the skill's reply, and adds the skill's changes to the turn. */
    SkillBackend.Answer answer(@Nullable Reply reply) throws SkillFailedException {
        if (reply == null) {
            throw SkillFailedException.invalid("The skill returned null. To say nothing, return Reply.silence().");
        }
        try {
            Reply typed = AlexaDirectiveMapper.withTypedDirectives(reply);
            call.running().stage(userData.toJson());
            return new SkillBackend.Answer(
                    typed,
                    conversationData.toJson(),
                    skillData.replaced().isEmpty() && skillData.additions().isEmpty() ? null : skillData);
        } catch (AlexaFormatException e) {
            throw SkillFailedException.invalid(e.getMessage());
        }
    }

    @Override
    public boolean isNewConversation() {
        return call.session() != null && call.session().isNew();
    }

    @Override
    public boolean hasOpenQuestion() {
        return call.session() != null
                && call.userView().hasOpenQuestion(call.session().id());
    }

    @Override
    public boolean isExactMatch() {
        return call.userView().isExactMatch();
    }

    @Override
    public Data conversationData() {
        return conversationData;
    }

    @Override
    public Data userData() {
        return userData;
    }

    @Override
    public Data skillData() {
        return skillData;
    }

    @Override
    public ZonedDateTime now() {
        return call.userView().now();
    }

    @Override
    public ZoneId timeZone() {
        return requireNonNull(call.userView().current().preferences().timeZone());
    }

    @Override
    public boolean hasPermission(String scope) {
        String name = PermissionScopes.canonical(scope);
        // Amazon has closed its Lists API, so the platform holds the list permissions of all users.
        return ListApiCall.SCOPES.contains(name)
                ? call.userView().current().permissions().contains(name)
                : user.hasPermission(name);
    }

    @Override
    public boolean hasDetailsBehind(String scope) {
        return user.hasDetailsBehind(PermissionScopes.canonical(scope));
    }

    @Override
    public Optional<String> givenName() {
        return user.givenName();
    }

    @Override
    public Optional<String> address() {
        return user.address();
    }

    @Override
    public Optional<String> accessToken() {
        return user.accessToken();
    }

    @Override
    public WebCall.Response call(WebCall request) throws IOException {
        // The query and the headers are not recorded, because they may contain an API key.
        String title =
                request.method() + " " + request.url().getHost() + request.url().getRawPath();
        return call.recorder()
                .record(TurnInspection.Kind.BACKEND, title, request.body(), () -> send(request), response -> response);
    }

    private WebCall.Response send(WebCall request) throws IOException {
        Instant now = dependencies.clock().instant();
        Duration timeout = Collections.min(List.of(request.timeout(), Duration.between(now, deadline)));
        if (!timeout.isPositive()) {
            throw new SocketTimeoutException("The turn has no time left.");
        }
        byte[] body = request.body() == null ? null : JsonMapper.shared().writeValueAsBytes(request.body());
        var headers = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        headers.put("Accept", "application/json");
        if (body != null) {
            headers.put("Content-Type", "application/json");
        }
        headers.putAll(request.headers());
        headers.keySet().removeIf(name -> name.matches("(?i)host|content-length|transfer-encoding|connection"));
        headers.put(RequestSigner.HEADER, signer.sign(body == null ? new byte[0] : body, now));
        try {
            OutboundHttpClient.Response response = dependencies
                    .outbound()
                    .send(
                            request.method(),
                            request.url(),
                            headers,
                            body,
                            new OutboundHttpClient.Limits(timeout, dependencies.maxResponseBytes()));
            JsonNode json = response.json();
            if (response.status() / 100 == 2
                    && json.isString()
                    && json.stringValue().matches("(?s)\\s*[{\\[].*")) {
                throw new ProtocolException("The response is not well-formed JSON in UTF-8.");
            }
            return new WebCall.Response(response.status(), json);
        } catch (OutboundHttpClient.TooLargeException e) {
            throw new ProtocolException(e.getMessage() + " The operator sets it as antiphon.skills.max-response.");
        }
    }

    @Override
    public void sayMeanwhile(Speech speech) {
        call.running().addProgressiveResponse(call.running().requestId(), speech);
    }

    @Override
    public Inbox inbox() {
        return new InboxServiceClient(
                call.user(),
                dependencies.requests(),
                () -> Duration.between(dependencies.clock().instant(), deadline),
                call.recorder());
    }

    @Override
    public Timers timers() {
        return timers;
    }

    @Override
    public Reminders reminders() {
        return reminders;
    }

    @Override
    public Lists lists() {
        return lists;
    }
}
