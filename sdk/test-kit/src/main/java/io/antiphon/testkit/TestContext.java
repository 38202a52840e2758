package io.antiphon.testkit;

import io.antiphon.alexa.Directives;
import io.antiphon.alexa.RequestType;
import io.antiphon.alexa.Scopes;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialogmodel.SkillAccess;
import io.antiphon.flow.alerts.ApiReminders;
import io.antiphon.flow.alerts.ApiTimers;
import io.antiphon.flow.lists.ApiLists;
import io.antiphon.listing.Household;
import io.antiphon.messages.lists.ListCall;
import io.antiphon.listing.ListLimits;
import io.antiphon.listing.ListRefusal;
import io.antiphon.listing.ListsApi;
import io.antiphon.listing.MemoryShelf;
import io.antiphon.listing.Shelf;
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

/** What the platform would keep on one user. */
final class TestContext implements TurnContext {

    final Set<String> permissions = new HashSet<>();
    /** By the permission that reveals each. */
    final Map<String, String> details = new HashMap<>();

    final TestInbox inbox = new TestInbox();
    final TestAlerts alerts = new TestAlerts(this);
    final Shelf shelf = new MemoryShelf();
    Locale locale = Locale.US;
    ZoneId zone = ZoneOffset.UTC;
    boolean questionIsOpen;

    @Nullable
    String accessToken;

    private final TestSkill skill;
    private final Data userData = new Data(JsonNodeFactory.instance.objectNode());
    private Data conversationData = new Data(JsonNodeFactory.instance.objectNode());
    private boolean isNew;

    TestContext(TestSkill skill) {
        this.skill = skill;
    }

    /** An event that nobody hears is outside any conversation, so it starts none. */
    void startConversation(boolean heard) {
        conversationData = new Data(JsonNodeFactory.instance.objectNode());
        isNew = heard;
    }

    SkillAccess<Exception> access(Function<Input, Turn> turn) {
        return new SkillAccess<>() {
            @Override
            public Reply ask(Input input) throws Exception {
                Turn asked = turn.apply(input);
                locale = asked.locale();
                alerts.inSession = RequestType.of(input).isHeard() || input instanceof Input.SessionEnded;
                Reply reply = skill.skill().respond(asked, TestContext.this);
                isNew = false;
                return Directives.typed(reply);
            }

            @Override
            public boolean mayAskFor(String permission) {
                return Scopes.KNOWN.contains(permission)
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
        return permissions.contains(Scopes.canonical(scope));
    }

    @Override
    public boolean hasDetailsBehind(String scope) {
        return details.containsKey(Scopes.canonical(scope));
    }

    @Override
    public Optional<String> givenName() {
        return Optional.of(Scopes.GIVEN_NAME).filter(this::hasPermission).map(details::get);
    }

    @Override
    public Optional<String> address() {
        return Optional.of(Scopes.FULL_ADDRESS).filter(this::hasPermission).map(details::get);
    }

    @Override
    public Optional<String> accessToken() {
        return Optional.ofNullable(accessToken);
    }

    @Override
    public WebCall.Response call(WebCall call) throws IOException {
        return skill.backend().answer(call);
    }

    /** Nobody waits for the reply in a test. */
    @Override
    public void sayMeanwhile(Speech speech) {}

    @Override
    public Inbox inbox() {
        alerts.ring();
        return inbox;
    }

    @Override
    public Timers timers() {
        return new ApiTimers(alerts, locale);
    }

    @Override
    public Reminders reminders() {
        return new ApiReminders(alerts, locale);
    }

    @Override
    public Lists lists() {
        return new ApiLists(call -> {
            if (!permissions.contains(call.scope())) {
                throw new PermissionNeededException(call.scope());
            }
            return answer(call);
        });
    }

    JsonNode answer(ListCall call) {
        try {
            return new ListsApi(new Household(shelf, ListLimits.DEFAULTS, skill.now())).answer(call);
        } catch (ListRefusal refusal) {
            throw new ListException(refusal.type(), refusal.getMessage());
        }
    }
}
