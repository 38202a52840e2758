package io.antiphon.dialog.turn;

import io.antiphon.alexa.AlexaRequest;
import io.antiphon.alexa.AlexaSettings;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.RunningSkillCall;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillCall;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialogmanager.PendingQuestion;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.dialog.TurnOrigin;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.sdk.Data;
import io.antiphon.secrets.Secrets;
import io.antiphon.telemetry.Tracing;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One request's dealings with one skill for one user. That can be several calls, as when an old conversation is ended
 * before a new one starts. Each call that succeeds passes the user's data on to the next.
 */
final class Exchange implements SkillCall.UserView {

    private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);

    /** Kept back from the deadline, to commit and reply in. */
    private static final Duration TO_FINISH = Duration.ofMillis(200);

    /** The user is waiting for their apology while the skill is told of its fault. */
    private static final Duration TO_HEAR_OF_AN_ERROR = Duration.ofMillis(500);

    private final Exchanges platform;
    private final UserState state;
    private final LoadedSkill skill;
    private final TurnOrigin origin;
    private final UnitOfWork work;
    private final List<Speech> progress = new ArrayList<>();
    private final Set<String> permissions;
    private List<Data> skillChanges = List.of();
    private final Map<String, Integer> commands = new ConcurrentHashMap<>();
    private ObjectNode userData;
    private Optional<Conversation> conversation;
    private TurnRecorder turnRecorder = TurnRecorder.NONE;
    private String lastRequestId = "";
    private @Nullable String nextRequestId;
    private final Supplier<Optional<EncryptedText>> accessToken;

    Exchange(Exchanges platform, UserState state, LoadedSkill skill, TurnOrigin origin, UnitOfWork work) {
        this.platform = platform;
        this.state = state;
        this.skill = skill;
        this.origin = origin;
        this.work = work;
        this.permissions = new HashSet<>(state.permissions());
        this.userData = state.data();
        this.conversation = state.conversation();
        this.accessToken = SingletonSupplier.of(() -> Optional.ofNullable(origin.accessToken())
                .or(() -> platform.accounts().accessToken(state, skill)));
    }

    UserState state() {
        return state;
    }

    LoadedSkill skill() {
        return skill;
    }

    TurnRecorder witness() {
        return turnRecorder;
    }

    void showTo(TurnRecorder other) {
        turnRecorder = other;
    }

    /** As it stands by now. */
    ObjectNode userData() {
        return userData;
    }

    List<Speech> progress() {
        return progress;
    }

    /** As it stands by now. */
    Optional<Conversation> conversation() {
        return conversation;
    }

    /** With null the user has none. It is stored with their data. */
    void keep(@Nullable Conversation next) {
        conversation = Optional.ofNullable(next);
    }

    String lastRequestId() {
        return lastRequestId;
    }

    /** For a request that is sent again if we crash before the commit, so that the skill can tell. */
    void nameNextRequest(String name) {
        nextRequestId = "antiphon.request." + name;
    }

    /** Tells the skill something outside any conversation. If it fails at that, nothing follows. */
    void notice(Turn event) {
        try {
            adopt(event, null, timeLeft().dividedBy(2), open(event));
        } catch (SkillFailedException failure) {
            LOG.debug("The skill failed at a notice.", failure);
        }
    }

    /** Gives the conversation as the skill leaves it, or null if it has ended it. */
    @Nullable
    Conversation resumeUnheard(Conversation left, Input resumption) {
        Turn turn = left.createTurn(state.user().userId(), resumption);
        try {
            SkillBackend.Answer answer =
                    adopt(turn, left.toSession(), timeLeft().dividedBy(3), open(turn));
            return answer.reply().next() == Reply.Next.END ? null : left.with(answer.attributes());
        } catch (SkillFailedException failure) {
            LOG.debug("The skill failed when it resumed without its user.", failure);
            return left;
        }
    }

    /** Puts a turn to the skill. If that fails, the skill is told why, as Alexa would tell it. */
    SkillBackend.Answer ask(Turn turn, TurnSession.@Nullable Carried session) throws SkillFailedException {
        try {
            return adopt(turn, session, timeLeft(), open(turn));
        } catch (SkillFailedException failure) {
            throw reported(failure, turn, session);
        }
    }

    /** Puts a turn to the skill whose failure does not end the conversation, so the skill is not told that it does. */
    SkillBackend.Answer attempt(Turn turn, TurnSession.Carried session) throws SkillFailedException {
        try {
            return adopt(turn, session, timeLeft(), open(turn));
        } catch (SkillFailedException failure) {
            SkillFailureLog.log(skill.ref(), " at a call from its dialogs, which go on without it", failure);
            throw failure;
        }
    }

    /** Puts an event to the skill outside any conversation, under an id that its retries share. */
    void tell(Turn event, String requestId) throws SkillFailedException {
        adopt(
                event,
                null,
                timeLeft(),
                new RunningSkillCall(requestId, event.input(), userData, work::sendProgress, turnRecorder));
    }

    SkillFailedException reported(SkillFailedException failure, Turn turn, TurnSession.@Nullable Carried session) {
        SkillFailureLog.log(skill.ref(), ", so its user gets an apology", failure);
        if (session != null && !(turn.input() instanceof Input.SessionEnded)) {
            report(turn, session, failure.error());
        }
        return failure;
    }

    /** Gives the way back to the stored data as it is now. */
    Runnable savepoint() {
        ObjectNode saved = userData;
        List<Data> changes = skillChanges;
        return () -> {
            userData = saved;
            skillChanges = changes;
        };
    }

    void grant(List<String> scopes) {
        platform.permissions().grant(state, skill.manifest(), scopes);
        permissions.addAll(scopes);
    }

    @Override
    public boolean hasOpenQuestion(String sessionId) {
        return conversation
                .filter(open -> open.id().equals(sessionId)
                        && open.dialog().pending() instanceof PendingQuestion.IntentQuestion)
                .isPresent();
    }

    @Override
    public ZonedDateTime now() {
        return platform.platformClock().now().atZone(platform.settings().timeZone(state, origin.timeZone()));
    }

    @Override
    public ObjectNode skillData() {
        return skillChanges.isEmpty()
                ? platform.shared().load(state.skill())
                : skillChanges.getLast().toJson();
    }

    @Override
    public String commandId(String what) {
        return Secrets.hash(String.join(
                " ",
                state.user().key(),
                work.id(),
                what,
                commands.merge(what, 1, Integer::sum).toString()));
    }

    /** Tells the skill that a conversation is over. What it stores then is kept, as many skills save only then. */
    void end(Conversation conversation, Input.SessionEnded.Reason reason) {
        if (conversation.newToSkill()) {
            return;
        }
        Turn turn = conversation.createTurn(state.user().userId(), new Input.SessionEnded(reason, null));
        try {
            // Half of the time is left for the turn that may follow.
            adopt(turn, conversation.toSession(), timeLeft().dividedBy(2), open(turn));
        } catch (SkillFailedException failure) {
            SkillFailureLog.log(skill.ref(), " at the end of a conversation, which ends all the same", failure);
        }
    }

    void saveData() {
        platform.states().saveData(state, userData, work);
        if (!conversation.equals(state.conversation())) {
            conversation.ifPresentOrElse(
                    open -> platform.states().saveConversation(state, open, work),
                    () -> platform.states().endConversation(state, work));
        }
        skillChanges.forEach(changes -> platform.shared().save(state.skill(), changes, work));
    }

    @Override
    public Set<String> permissions() {
        return Set.copyOf(permissions);
    }

    @Override
    public @Nullable EncryptedText accessToken() {
        return accessToken.get().orElse(null);
    }

    @Override
    public UserSettings current() {
        return platform.settings().withDefaults(platform.states().load(state.user()), origin.timeZone());
    }

    private SkillBackend.Answer adopt(
            Turn turn, TurnSession.@Nullable Carried session, Duration time, RunningSkillCall open)
            throws SkillFailedException {
        SkillBackend.Answer answer = call(turn, session, time, open);
        Optional<String> fault = platform.states()
                .sizeError("conversation data", answer.attributes())
                .or(() -> open.userData().equals(userData)
                        ? Optional.empty()
                        : platform.states().sizeError("user data", open.userData()))
                .or(() -> Optional.ofNullable(answer.skillData())
                        .flatMap(data -> platform.states().sizeError("skill data", data.toJson())));
        if (fault.isPresent()) {
            throw SkillFailedException.invalid(fault.get());
        }
        userData = open.userData();
        skillChanges = Stream.concat(skillChanges.stream(), Stream.ofNullable(answer.skillData()))
                .toList();
        progress.addAll(open.progress());
        return answer;
    }

    /** Only a notice: nothing that the skill does about it is stored, so that a failed turn changes nothing. */
    private void report(Turn failed, TurnSession.Carried session, SkillError error) {
        Turn notice = failed.withInput(new Input.SessionEnded(Input.SessionEnded.Reason.ERROR, error));
        Duration time = Collections.min(List.of(TO_HEAR_OF_AN_ERROR, timeLeft()));
        try {
            if (time.isPositive()) {
                call(
                        notice,
                        new TurnSession.Carried(session.id(), false, session.attributes()),
                        time,
                        new RunningSkillCall(null, notice.input(), userData, work::sendProgress, turnRecorder));
            }
        } catch (SkillFailedException again) {
            LOG.debug("The skill failed again when it was told of its failure.", again);
        }
    }

    private RunningSkillCall open(Turn turn) {
        JsonNode original = turn.channel().equals(AlexaSettings.CHANNEL) ? turn.nativeRequest() : null;
        String named = nextRequestId;
        nextRequestId = null;
        return new RunningSkillCall(
                original == null
                        ? named
                        : new AlexaRequest(original).requestId().orElse(null),
                turn.input(),
                userData,
                work::sendProgress,
                turnRecorder);
    }

    private SkillBackend.Answer call(
            Turn turn, TurnSession.@Nullable Carried session, Duration time, RunningSkillCall open)
            throws SkillFailedException {
        Duration allowed = Collections.min(List.of(time, platform.limits().timeout()));
        lastRequestId = open.requestId();
        platform.openTurns().add(open);
        try (Tracing.ActiveSpan activeSpan =
                platform.tracing().call("skill " + skill.ref().skillId())) {
            return skill.backend()
                    .call(new SkillCall(state.user(), turn, session, origin.verified(), allowed, open, this));
        } finally {
            platform.openTurns().close(open);
        }
    }

    Duration timeLeft() {
        Duration left =
                Duration.between(platform.clock().instant(), work.deadline()).minus(TO_FINISH);
        return left.isNegative() ? Duration.ZERO : left;
    }
}
