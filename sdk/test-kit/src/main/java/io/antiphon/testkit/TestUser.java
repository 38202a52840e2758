package io.antiphon.testkit;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.dialogmanager.PendingQuestion;
import io.antiphon.dialogmanager.UnderstoodInput;
import io.antiphon.locales.Locales;
import io.antiphon.routing.lists.SdkListsClient;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.Inbox;
import io.antiphon.sdk.Lists;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One user of a {@link TestSkill}. An exception from the skill is rethrown to the test, where a real user would get an
 * apology.
 *
 * <pre>{@code
 * TestUser user = skill.newUser().speaking("de-DE").linked("a token");
 * assertThat(user.say("wie ist mein Kontostand").text()).contains("Euro");
 * }</pre>
 */
public final class TestUser {

    private final TestSkill skill;
    private final String id;
    private final InMemoryTurnContext context;
    private Locale locale;
    private String channel = "rest";
    private Device device = Device.PLAIN;
    private @Nullable DialogMemory conversation;

    TestUser(TestSkill skill, String id) {
        this.skill = skill;
        this.id = id;
        this.context = new InMemoryTurnContext(skill);
        this.locale = skill.defaultLocale();
    }

    public TestUser speaking(String locale) {
        this.locale = Locales.withCountry(Locale.forLanguageTag(locale));
        return this;
    }

    /**
     * Sets the channel that handlers and views see. Language understanding and dialogs are still Antiphon's own, on
     * every channel.
     */
    public TestUser on(String channel, Device.Ability... abilities) {
        this.channel = channel;
        this.device = new Device(null, Set.of(abilities));
        return this;
    }

    public TestUser in(ZoneId zone) {
        context.zone = zone;
        return this;
    }

    public TestUser granting(String... scopes) {
        Stream.of(scopes).map(PermissionScopes::canonical).forEach(context.permissions::add);
        return this;
    }

    public TestUser linked(String accessToken) {
        context.accessToken = accessToken;
        return this;
    }

    /** Gives the user a profile, which the skill can read only with the user's permission. */
    public TestUser withProfile(String givenName, String address) {
        context.details.putAll(Map.of(PermissionScopes.GIVEN_NAME, givenName, PermissionScopes.FULL_ADDRESS, address));
        return this;
    }

    /** Puts a notification into the user's inbox. */
    public TestUser notified(String text) {
        context.inbox.add("NOTIFICATION", text, null, skill.now());
        return this;
    }

    /**
     * Returns the texts of the user's notifications and of the alerts that have rung by the skill's clock, newest
     * first.
     */
    public List<String> inbox() {
        return context.inbox().items().stream().map(Inbox.Item::text).toList();
    }

    /** Returns the household's lists for the test to fill and check. No permission is needed. */
    public Lists lists() {
        return new SdkListsClient(context::answer, locale);
    }

    public Data data() {
        return context.userData();
    }

    public Said launch() {
        return send(new Input.Launch());
    }

    public Said say(String text) {
        return send(new Input.Text(text));
    }

    /** Sends an intent, an event, or the end of the session. */
    public Said send(Input input) {
        DialogManager dialogs = skill.dialogs(locale);
        UnderstoodInput understoodInput =
                dialogs.understand(input, requireNonNullElse(conversation, DialogMemory.EMPTY), context.now());
        Input understood = understoodInput.understanding().input();
        if (understood instanceof Input.Launch && conversation != null) {
            send(new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null));
        }
        boolean heard = AlexaRequestType.of(understood).isUserListening();
        if (conversation == null) {
            context.startConversation(heard);
        }
        context.exactMatch = understoodInput.isExactMatch();
        context.questionIsOpen =
                conversation != null && conversation.pending() instanceof PendingQuestion.IntentQuestion;
        try {
            DialogManager.DialogResult dialogResult = dialogs.respond(
                    understoodInput, context.access(each -> new Turn(channel, id, locale, device, each, null)));
            if (heard || understood instanceof Input.SessionEnded) {
                conversation = heard && dialogResult.reply().next() != Reply.Next.END ? dialogResult.memory() : null;
            }
            return new Said(dialogResult.reply(), dialogResult.trace());
        } catch (Exception e) {
            throw e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e.getMessage(), e);
        }
    }
}
