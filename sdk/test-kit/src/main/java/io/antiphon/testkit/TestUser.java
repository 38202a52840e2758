package io.antiphon.testkit;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.RequestType;
import io.antiphon.alexa.Scopes;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialogmodel.DialogMemory;
import io.antiphon.dialogmodel.Dialogs;
import io.antiphon.dialogmodel.Hearing;
import io.antiphon.dialogmodel.Pending;
import io.antiphon.flow.lists.ApiLists;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.Inbox;
import io.antiphon.sdk.Lists;
import io.antiphon.locales.Locales;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One user of a {@link TestSkill}. What the skill throws is thrown on to the test, where a real user would get an apology.
 *
 * <pre>{@code
 * TestUser user = skill.newUser().speaking("de-DE").linked("a token");
 * assertThat(user.say("wie ist mein Kontostand").text()).contains("Euro");
 * }</pre>
 */
public final class TestUser {

    private final TestSkill skill;
    private final String id;
    private final TestContext context;
    private Locale locale;
    private String channel = "rest";
    private Device device = Device.PLAIN;
    private @Nullable DialogMemory conversation;

    TestUser(TestSkill skill, String id) {
        this.skill = skill;
        this.id = id;
        this.context = new TestContext(skill);
        this.locale = skill.usualLocale();
    }

    public TestUser speaking(String locale) {
        this.locale = Locales.withCountry(Locale.forLanguageTag(locale));
        return this;
    }

    /** The channel that handlers and views see. The understanding and the dialogs stay the platform's own. */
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
        Stream.of(scopes).map(Scopes::canonical).forEach(context.permissions::add);
        return this;
    }

    public TestUser linked(String accessToken) {
        context.accessToken = accessToken;
        return this;
    }

    /** Gives the user a profile, which the skill sees only with their permission. */
    public TestUser withProfile(String givenName, String address) {
        context.details.putAll(Map.of(Scopes.GIVEN_NAME, givenName, Scopes.FULL_ADDRESS, address));
        return this;
    }

    /** Puts a notification into the user's inbox. */
    public TestUser notified(String text) {
        context.inbox.add("NOTIFICATION", text, null, skill.now());
        return this;
    }

    /** The texts of their notifications, and of the alerts that have rung by the skill's clock, the newest first. */
    public List<String> inbox() {
        return context.inbox().items().stream().map(Inbox.Item::text).toList();
    }

    /** Their household's lists, to fill and to check, whatever they have granted. */
    public Lists lists() {
        return new ApiLists(context::answer);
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
        Dialogs dialogs = skill.dialogs(locale);
        Hearing hearing = dialogs.hear(input, requireNonNullElse(conversation, DialogMemory.EMPTY), context.now());
        Input understood = hearing.understanding().input();
        if (understood instanceof Input.Launch && conversation != null) {
            send(new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null));
        }
        boolean heard = RequestType.of(understood).isHeard();
        if (conversation == null) {
            context.startConversation(heard);
        }
        context.questionIsOpen = conversation != null && conversation.pending() instanceof Pending.AboutIntent;
        try {
            Dialogs.Outcome outcome =
                    dialogs.respond(hearing, context.access(each -> new Turn(channel, id, locale, device, each, null)));
            if (heard || understood instanceof Input.SessionEnded) {
                conversation = heard && outcome.reply().next() != Reply.Next.END ? outcome.memory() : null;
            }
            return new Said(outcome.reply(), outcome.trace());
        } catch (Exception e) {
            throw e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e.getMessage(), e);
        }
    }
}
