package io.antiphon.testkit;

import io.antiphon.alexa.AlexaDirectiveMapper;
import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialogmanager.DialogSkill;
import io.antiphon.listsapi.HouseholdListEditor;
import io.antiphon.listsapi.InMemoryListStore;
import io.antiphon.listsapi.ListApiException;
import io.antiphon.listsapi.ListLimits;
import io.antiphon.listsapi.ListStore;
import io.antiphon.listsapi.ListsApi;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.routing.alerts.SdkRemindersClient;
import io.antiphon.routing.alerts.SdkTimersClient;
import io.antiphon.routing.lists.SdkListsClient;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.Inbox;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.Lists;
import io.antiphon.sdk.PermissionNeededException;
import io.antiphon.sdk.Reminders;
import io.antiphon.sdk.Timers;
import io.antiphon.sdk.TurnContext;
import io.antiphon.sdk.WebCall;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** The {@link TurnContext} of a test user. It keeps in memory what the platform would store for that user. */
final class InMemoryTurnContext implements TurnContext {

    final Set<String> permissions = new HashSet<>();
    /** The user's profile details, by the permission that gives access to each. */
    final Map<String, String> details = new HashMap<>();

    final InMemoryInbox inbox = new InMemoryInbox();
    final InMemoryAlerts alerts = new InMemoryAlerts(this);
    final ListStore shelf = new InMemoryListStore();
    Locale locale = Locale.US;
    ZoneId zone = ZoneOffset.UTC;
    boolean questionIsOpen;
    boolean exactMatch;

    @Nullable
    String accessToken;

    private final TestSkill skill;
    private final Data userData = new Data(JsonNodeFactory.instance.objectNode());
    private Data conversationData = new Data(JsonNodeFactory.instance.objectNode());
    private boolean isNew;

    InMemoryTurnContext(TestSkill skill) {
        this.skill = skill;
    }

    /** An event that no user hears is outside any conversation, so it does not count as a new conversation. */
    void startConversation(boolean heard) {
        conversationData = new Data(JsonNodeFactory.instance.objectNode());
        isNew = heard;
    }

    DialogSkill<Exception> access(Function<Input, Turn> turn) {
        return new DialogSkill<>() {
            @Override
            public Reply call(Input input) throws Exception {
                Turn asked = turn.apply(input);
                locale = asked.locale();
                alerts.inSession = AlexaRequestType.of(input).isUserListening() || input instanceof Input.SessionEnded;
                Reply reply = skill.skill().respond(asked, InMemoryTurnContext.this);
                isNew = false;
                return AlexaDirectiveMapper.withTypedDirectives(reply);
            }

            @Override
            public boolean mayAskFor(String permission) {
                return PermissionScopes.KNOWN.contains(permission)
                        || skill.manifest().permissions().contains(permission);
            }

            @Override
            public boolean isGranted(String permission) {
                return hasPermission(permission);
            }

            @Override
            public void grant(List<String> granted) {
                permissions.addAll(granted);
            }
        };
    }

    @Override
    public boolean isNewConversation() {
        return isNew;
    }

    @Override
    public boolean hasOpenQuestion() {
        return questionIsOpen;
    }

    @Override
    public boolean isExactMatch() {
        return exactMatch;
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
        return skill.data();
    }

    @Override
    public ZonedDateTime now() {
        return skill.now().atZone(zone);
    }

    @Override
    public ZoneId timeZone() {
        return zone;
    }

    @Override
    public boolean hasPermission(String scope) {
        return permissions.contains(PermissionScopes.canonical(scope));
    }

    @Override
    public boolean hasDetailsBehind(String scope) {
        return details.containsKey(PermissionScopes.canonical(scope));
    }

    @Override
    public Optional<String> givenName() {
        return detailIfGranted(PermissionScopes.GIVEN_NAME);
    }

    @Override
    public Optional<String> address() {
        return detailIfGranted(PermissionScopes.FULL_ADDRESS);
    }

    @Override
    public Optional<String> accessToken() {
        return Optional.ofNullable(accessToken);
    }

    @Override
    public WebCall.Response call(WebCall call) throws IOException {
        return skill.backend().answer(call);
    }

    /** Progressive responses are ignored, because nobody waits for the reply in a test. */
    @Override
    public void sayMeanwhile(Speech speech) {}

    @Override
    public Inbox inbox() {
        alerts.ringDueAlerts();
        return inbox;
    }

    @Override
    public Timers timers() {
        return new SdkTimersClient(alerts, locale);
    }

    @Override
    public Reminders reminders() {
        return new SdkRemindersClient(alerts, locale);
    }

    @Override
    public Lists lists() {
        return new SdkListsClient(
                call -> {
                    if (!permissions.contains(call.scope())) {
                        throw new PermissionNeededException(call.scope());
                    }
                    return answer(call);
                },
                locale);
    }

    JsonNode answer(ListApiCall call) {
        try {
            return new ListsApi(new HouseholdListEditor(shelf, ListLimits.DEFAULTS, skill.now())).handle(call);
        } catch (ListApiException refusal) {
            throw new ListException(refusal.type(), refusal.getMessage());
        }
    }

    private Optional<String> detailIfGranted(String scope) {
        return hasPermission(scope) ? Optional.ofNullable(details.get(scope)) : Optional.empty();
    }
}
