package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Turn;
import io.antiphon.replies.ReplyAudience;
import io.antiphon.replies.ReplyDraft;
import io.antiphon.replies.ViewCatalog;
import io.antiphon.replies.ViewHistory;
import io.antiphon.sdk.AlertException;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.Request;
import io.antiphon.sdk.TurnContext;
import io.antiphon.templates.TemplateVariables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** One turn on its way through a skill: its data, its counters and its reply so far. */
public final class RoutedTurn implements Request, ViewHistory {

    private static final String VIEW = "view ";

    private final TurnContext context;
    private final RouterConversationState memory;
    private final RouterUserState user;
    private final Data data = new Data(JsonNodeFactory.instance.objectNode());
    private final Set<String> counted = new HashSet<>();
    private final List<Runnable> undo = new ArrayList<>();
    private final TurnVariables variables;
    private final ReplyDraft draft;
    private Turn turn;
    private @Nullable Exception error;

    RoutedTurn(Turn turn, TurnContext context, RouteTable routes, ViewCatalog views, JsonNode config) {
        this.turn = turn;
        this.context = context;
        this.memory = context.conversationData()
                .get(RouterConversationState.KEY, RouterConversationState.class)
                .orElseGet(RouterConversationState::new);
        this.user = context.userData()
                .get(RouterUserState.KEY, RouterUserState.class)
                .orElseGet(RouterUserState::new);
        this.variables = new TurnVariables(this, routes, config);
        this.draft = new ReplyDraft(
                views, new ReplyAudience(turn.locale(), turn.channel(), turn.device(), context.now()), this);
        Stream.of(context.conversationData(), context.userData(), context.skillData())
                .map(Data::savepoint)
                .forEach(undo::add);
        user.visits += context.isNewConversation() ? 1 : 0;
        // A new version of the skill may lack the state.
        memory.state = StateNames.withAncestors(memory.state).stream()
                .filter(routes.states()::contains)
                .findFirst()
                .orElse("");
    }

    public TemplateVariables variables() {
        return variables;
    }

    /** For an error handler: what went wrong. */
    public Optional<Exception> error() {
        return Optional.ofNullable(error);
    }

    @Override
    public Turn turn() {
        return turn;
    }

    @Override
    public TurnContext context() {
        return context;
    }

    @Override
    public Data data() {
        return data;
    }

    @Override
    public String state() {
        return memory.state;
    }

    @Override
    public void count(String name) {
        if (extendStreak(name)) {
            memory.totals.merge(name, 1, Integer::sum);
        }
    }

    @Override
    public int total(String name) {
        return memory.totals.getOrDefault(name, 0);
    }

    @Override
    public int streak(String name) {
        return memory.streaks.getOrDefault(name, 0);
    }

    @Override
    public int visits() {
        return user.visits;
    }

    @Override
    public Optional<String> name() {
        return context.givenName().or(() -> Optional.ofNullable(user.details.get(HandlerRequirement.NAME)));
    }

    @Override
    public Optional<String> location() {
        return context.address().or(() -> Optional.ofNullable(user.details.get(HandlerRequirement.LOCATION)));
    }

    @Override
    public String text(String view) {
        return draft.text(view, variables);
    }

    @Override
    public int lastVariant(String place) {
        return user.variants.getOrDefault(place, -1);
    }

    @Override
    public void recordVariant(String place, int variant) {
        user.variants.put(place, variant);
    }

    @Override
    public int consecutiveUses(String view) {
        extendStreak(VIEW + view);
        return streak(VIEW + view);
    }

    @Override
    public String voice() {
        return memory.voice;
    }

    @Override
    public void useVoice(String name) {
        memory.voice = name;
    }

    RouterConversationState memory() {
        return memory;
    }

    RouterUserState user() {
        return user;
    }

    ReplyDraft draft() {
        return draft;
    }

    /** Whether a user is there to hear the reply, as they are not for a playback event. */
    boolean hasListener() {
        return AlexaRequestType.of(turn.input()).isUserListening();
    }

    void resume(RequirementPrompter.SuspendedRequest suspendedRequest) {
        turn = turn.withInput(suspendedRequest.input());
        memory.state = suspendedRequest.state();
    }

    void recordError(Exception cause) {
        error = cause;
        data.put(
                "error",
                switch (cause) {
                    case DescribedError described -> described.describe();
                    case AlertException refused ->
                        Map.of(
                                "type",
                                "alert",
                                "code",
                                refused.code(),
                                "message",
                                String.valueOf(refused.getMessage()));
                    case ListException refused ->
                        Map.of("type", "list", "code", refused.code(), "message", String.valueOf(refused.getMessage()));
                    default -> Map.of("type", "error", "message", String.valueOf(cause.getMessage()));
                });
    }

    void undo() {
        undo.forEach(Runnable::run);
    }

    void save() {
        if (hasListener()) {
            memory.streaks.keySet().retainAll(counted);
        }
        context.conversationData().put(RouterConversationState.KEY, memory);
        // An event about a user who has left, such as their disabling the skill, must not bring data on them back.
        if (user.visits > 0 || user.waiting != null) {
            context.userData().put(RouterUserState.KEY, user);
        }
    }

    private boolean extendStreak(String name) {
        boolean first = counted.add(name);
        if (first) {
            memory.streaks.merge(name, 1, Integer::sum);
        }
        return first;
    }

    /** An exception that says what the variable {@code error} is to hold. */
    public interface DescribedError {
        JsonNode describe();
    }
}
