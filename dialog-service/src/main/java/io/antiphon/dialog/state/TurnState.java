package io.antiphon.dialog.state;

import io.antiphon.clock.PlatformClock;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.UserState;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ChannelTurnData;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.sdk.Data;
import io.antiphon.secrets.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The working copy of one user's data with one skill, for the duration of one request. The steps of a turn read and
 * change it in memory. Nothing reaches the database until {@link TurnStateStore} saves it.
 */
public final class TurnState {

    /** Reserved at the end of the request's time, to commit and to reply. */
    private static final Duration COMMIT_RESERVE = Duration.ofMillis(200);

    private final UserState loaded;
    private final LoadedSkill skill;
    private final RequestContext request;
    private final Set<String> permissions;
    private final List<Speech> progress = new ArrayList<>();
    private final SkillRequestIds requestIds = new SkillRequestIds();
    private final Map<String, Integer> commandCounts = new ConcurrentHashMap<>();
    private Optional<Conversation> conversation;
    private SkillChanges skillChanges;
    private boolean exactMatch;

    /**
     * What a skill has stored so far. It is immutable, so an earlier value can be restored if the skill fails.
     *
     * @param sharedData the changes to the data that all users of the skill share, in the order of the calls
     */
    public record SkillChanges(ObjectNode userData, List<Data> sharedData) {}

    /** The parts of the state that are fixed for the whole request. */
    record RequestContext(
            UnitOfWork work,
            ChannelTurnData origin,
            TurnRecorder recorder,
            ZoneId timeZone,
            Supplier<Optional<EncryptedText>> accessToken,
            PlatformClock platformClock,
            Clock realClock) {}

    TurnState(UserState loaded, LoadedSkill skill, RequestContext request) {
        this.loaded = loaded;
        this.skill = skill;
        this.request = request;
        this.permissions = new HashSet<>(loaded.permissions());
        this.conversation = loaded.conversation();
        this.skillChanges = new SkillChanges(loaded.data(), List.of());
    }

    /** Returns what was in the database when the request began. The other methods include this turn's changes. */
    public UserState storedUser() {
        return loaded;
    }

    public UserRef user() {
        return loaded.user();
    }

    public LoadedSkill skill() {
        return skill;
    }

    public UnitOfWork work() {
        return request.work();
    }

    public ChannelTurnData origin() {
        return request.origin();
    }

    public TurnRecorder recorder() {
        return request.recorder();
    }

    /** Returns the time by the platform's clock, in the user's time zone. */
    public ZonedDateTime now() {
        return request.platformClock().now().atZone(request.timeZone());
    }

    /** Returns the real time that remains for calls to skills and services. */
    public Duration timeLeft() {
        Duration left = Duration.between(request.realClock().instant(), work().deadline())
                .minus(COMMIT_RESERVE);
        return left.isNegative() ? Duration.ZERO : left;
    }

    /** Returns the token of the user's linked account. The first call refreshes the token if it has expired. */
    public Optional<EncryptedText> accessToken() {
        return request.accessToken().get();
    }

    /** Returns the user's conversation, even if it has expired or belongs to another thread. */
    public Optional<Conversation> conversation() {
        return conversation;
    }

    public Optional<Conversation> unexpiredConversation() {
        return conversation.filter(
                current -> !current.isExpired(request.platformClock().now()));
    }

    /** Returns the conversation that a turn in the given thread continues. */
    public Optional<Conversation> openConversation(@Nullable String thread) {
        return unexpiredConversation().filter(current -> Objects.equals(current.thread(), thread));
    }

    /** Whether the user has an open conversation, but not in the given thread. */
    public boolean hasConversationOutside(@Nullable String thread) {
        return unexpiredConversation().isPresent() && openConversation(thread).isEmpty();
    }

    public void setConversation(Conversation next) {
        conversation = Optional.of(next);
    }

    public void removeConversation() {
        conversation = Optional.empty();
    }

    /** Whether the turn's intent came from one of its samples. It is false if a channel has kept the words to itself. */
    public boolean isExactMatch() {
        return exactMatch;
    }

    public void setExactMatch(boolean exactMatch) {
        this.exactMatch = exactMatch;
    }

    public SkillChanges skillChanges() {
        return skillChanges;
    }

    public void setSkillChanges(SkillChanges changes) {
        skillChanges = changes;
    }

    public Set<String> permissions() {
        return Set.copyOf(permissions);
    }

    public void addPermissions(List<String> scopes) {
        permissions.addAll(scopes);
    }

    /** Returns the progressive responses that the skill has sent ahead of its reply. */
    public List<Speech> progress() {
        return List.copyOf(progress);
    }

    public void addProgress(List<Speech> responses) {
        progress.addAll(responses);
    }

    public SkillRequestIds requestIds() {
        return requestIds;
    }

    /**
     * Returns an idempotency key for a command that this turn sends to another service. If the turn runs again, it gets
     * the same keys, so the commands have no second effect.
     */
    public String commandId(String command) {
        int count = commandCounts.merge(command, 1, Integer::sum);
        return Secrets.hash(String.join(" ", user().key(), work().id(), command, String.valueOf(count)));
    }
}
