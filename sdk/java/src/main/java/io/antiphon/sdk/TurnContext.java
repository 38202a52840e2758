package io.antiphon.sdk;

import io.antiphon.conversation.Speech;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;

/**
 * The stored data, user settings and services that the platform offers a skill during one turn. Skills call this
 * interface and must not implement it, because later releases add methods.
 *
 * <pre>{@code
 * context.sayMeanwhile(Speech.plain("Let me look."));
 * LocalDate today = LocalDate.now(context.timeZone());
 * }</pre>
 */
public interface TurnContext {

    /** Returns whether this turn starts a conversation. An event outside any conversation does not start one. */
    boolean isNewConversation();

    /**
     * Returns whether the dialog model is waiting for an answer. After a help reply that asks no question, the platform
     * repeats the dialog's question.
     */
    boolean hasOpenQuestion();

    /**
     * Returns whether the user asked for this turn's intent with one of its samples, or a partner sent the intent
     * itself. During a dialog, this is about the sentence that started the dialog. It is always false on the real Alexa,
     * which does not pass on the user's words.
     */
    default boolean isExactMatch() {
        return false;
    }

    /** Returns the data that lasts until the conversation ends. */
    Data conversationData();

    /** Returns the data that lasts until the user is erased. */
    Data userData();

    /**
     * Returns the data that all users of the skill share. If two concurrent turns put the same value, the later turn
     * wins. Concurrent additions are all counted.
     */
    Data skillData();

    /** Returns the current time by the platform's clock, in the user's time zone. */
    ZonedDateTime now();

    /** Returns the user's time zone, or else the operator's default. */
    ZoneId timeZone();

    /** Returns whether the user has currently granted a permission, such as {@code alexa::profile:email:read}. */
    boolean hasPermission(String scope);

    /** Returns whether the user's profile might contain the name or address that this permission gives access to. */
    boolean hasDetailsBehind(String scope);

    /**
     * Returns the given name from the user's profile, if the user has granted {@code alexa::profile:given_name:read}.
     */
    Optional<String> givenName();

    /** Returns the user's address on one line, if the user has granted {@code alexa::devices:all:address:full:read}. */
    Optional<String> address();

    /** Returns the access token of the user's linked account. The token is refreshed first if it is about to expire. */
    Optional<String> accessToken();

    /**
     * Calls a backend at an address that the operator allows. The request has the platform's signature, and times out
     * early enough for the skill to respond.
     *
     * @throws java.net.SocketTimeoutException if the call times out
     */
    WebCall.Response call(WebCall call) throws IOException;

    /**
     * Sends a progressive response, which the user gets before the reply while slow work continues. The limit is five
     * per turn.
     */
    void sayMeanwhile(Speech speech);

    /** Returns the notifications, timers and reminders from this skill that reached the user outside a conversation. */
    Inbox inbox();

    /** The user's timers from this skill. */
    Timers timers();

    /** The user's reminders from this skill. */
    Reminders reminders();

    /** The lists of the user's household. */
    Lists lists();
}
