package io.antiphon.sdk;

import io.antiphon.conversation.Speech;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;

/**
 * What the platform knows and does for a skill during one turn. Skills call it and do not implement it: later releases
 * add methods.
 *
 * <pre>{@code
 * context.sayMeanwhile(Speech.plain("Let me look."));
 * LocalDate today = LocalDate.now(context.timeZone());
 * }</pre>
 */
public interface TurnContext {

    /** Whether this turn starts a conversation. Events that belong to no conversation do not. */
    boolean isNewConversation();

    /** Whether a dialog's question is open. The platform asks it again after help that asks nothing itself. */
    boolean hasOpenQuestion();

    /** Lasts until the conversation ends. */
    Data conversationData();

    /** Lasts until the user is erased. */
    Data userData();

    /** Shared by all the skill's users. Of two turns that put one value at once the later wins, but both of two additions count. */
    Data skillData();

    /** The present in the user's time zone, by the platform's clock. */
    ZonedDateTime now();

    /** The user's time zone, or the operator's default. */
    ZoneId timeZone();

    /** Whether the user has granted a permission, such as {@code alexa::profile:email:read}, as of this moment. */
    boolean hasPermission(String scope);

    /** Whether granting the permission for the user's name or address might reveal one. */
    boolean hasDetailsBehind(String scope);

    /** From the user's profile, if they have granted {@code alexa::profile:given_name:read}. */
    Optional<String> givenName();

    /** On one line, if the user has granted {@code alexa::devices:all:address:full:read}. */
    Optional<String> address();

    /** The token of the user's linked account, refreshed if it was about to expire. */
    Optional<String> accessToken();

    /**
     * Calls a backend at an address that the operator allows, with the platform's signature. It ends in time for the skill
     * to answer.
     *
     * @throws java.net.SocketTimeoutException if the time is up
     */
    WebCall.Response call(WebCall call) throws IOException;

    /** Says something ahead of the reply, while slow work goes on. At most five times a turn. */
    void sayMeanwhile(Speech speech);

    /** What has reached the user from this skill while they were not talking. */
    Inbox inbox();

    /** The user's timers from this skill. */
    Timers timers();

    /** The user's reminders from this skill. */
    Reminders reminders();

    /** The lists of the user's household. */
    Lists lists();
}
