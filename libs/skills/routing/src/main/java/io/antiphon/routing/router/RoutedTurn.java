package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.replies.ReplyDraft;
import io.antiphon.replies.ReplyRenderingContext;
import io.antiphon.replies.ReplyViewCatalog;
import io.antiphon.replies.ReplyViewHistory;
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

/** The working state of one turn inside a skill: its data, its counters and the reply so far. */
public final class RoutedTurn implements Request, ReplyViewHistory {

    private static final String VIEW = "view ";

    private final TurnContext context;
    private final RouterConversationState conversationState;
    private final RouterUserState userState;
    private final Data data = new Data(JsonNodeFactory.instance.objectNode());
    private final Set<String> counted = new HashSet<>();
    private final List<Runnable> undo = new ArrayList<>();
    private final TurnVariables variables;
    private final ReplyDraft draft;
    private Turn turn;
    private boolean exactMatch;
    private @Nullable Exception error;

    RoutedTurn(Turn turn, TurnContext context, RouteTable routes, ReplyViewCatalog views, JsonNode config) {
        this.turn = turn;
        this.context = context;
        this.exactMatch = context.isExactMatch();
        this.conversationState = context.conversationData()
                .get(RouterConversationState.KEY, RouterConversationState.class)
                .orElseGet(RouterConversationState::new);
        this.userState = context.userData()
                .get(RouterUserState.KEY, RouterUserState.class)
                .orElseGet(RouterUserState::new);
        this.variables = new TurnVariables(this, routes, config);
        this.draft = new ReplyDraft(
                views, new ReplyRenderingContext(turn.locale(), turn.channel(), turn.device(), context.now()), this);
        Stream.of(context.conversationData(), context.userData(), context.skillData())
                .map(Data::savepoint)
                .forEach(undo::add);
        userState.visits += context.isNewConversation() ? 1 : 0;
        // A new version of the skill may not have the stored state, so use the closest enclosing state that exists.
        conversationState.state = StateNames.withAncestors(conversationState.state).stream()
                .filter(routes.states()::contains)
                .findFirst()
                .orElse("");
    }

    public TemplateVariables variables() {
        return variables;
    }

    /** Returns the exception, while an error handler runs. */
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
        return conversationState.state;
    }

    @Override
    public void count(String name) {
        if (extendStreak(name)) {
            conversationState.totals.merge(name, 1, Integer::sum);
        }
    }

    @Override
    public int total(String name) {
        return conversationState.totals.getOrDefault(name, 0);
    }

    @Override
    public int streak(String name) {
        return conversationState.streaks.getOrDefault(name, 0);
    }

    @Override
    public int visits() {
        return userState.visits;
    }

    @Override
    public Optional<String> name() {
        return context.givenName().or(() -> Optional.ofNullable(userState.details.get(HandlerRequirement.NAME)));
    }

    @Override
    public Optional<String> location() {
        return context.address().or(() -> Optional.ofNullable(userState.details.get(HandlerRequirement.LOCATION)));
    }

    @Override
    public String text(String view) {
        return draft.text(view, variables);
    }

    @Override
    public int lastVariant(String place) {
        return userState.variants.getOrDefault(place, -1);
    }

    @Override
    public void recordVariant(String place, int variant) {
        userState.variants.put(place, variant);
    }

    @Override
    public int consecutiveUses(String view) {
        extendStreak(VIEW + view);
        return streak(VIEW + view);
    }

    @Override
    public String voice() {
        return conversationState.voice;
    }

    @Override
    public void useVoice(String name) {
        conversationState.voice = name;
    }

    RouterConversationState conversationState() {
        return conversationState;
    }

    RouterUserState userState() {
        return userState;
    }

    ReplyDraft draft() {
        return draft;
    }

    /** Returns whether a user will hear the reply. This is false for a playback event, for example. */
    boolean hasListener() {
        return AlexaRequestType.of(turn.input()).isUserListening();
    }

    /** Returns whether the request was an exact match. For a resumed request, this is about the original sentence. */
    boolean isExactMatch() {
        return exactMatch;
    }

    void replaceInput(Input input) {
        turn = turn.withInput(input);
    }

    void resume(RequirementPrompter.SuspendedRequest suspendedRequest) {
        replaceInput(suspendedRequest.input());
        exactMatch = Boolean.TRUE.equals(suspendedRequest.exactMatch());
        conversationState.state = suspendedRequest.state();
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
            conversationState.streaks.keySet().retainAll(counted);
        }
        context.conversationData().put(RouterConversationState.KEY, conversationState);
        // An event about a user who has left, such as SkillDisabled, must not create data for that user again.
        if (userState.visits > 0 || userState.waiting != null) {
            context.userData().put(RouterUserState.KEY, userState);
        }
    }

    private boolean extendStreak(String name) {
        boolean first = counted.add(name);
        if (first) {
            conversationState.streaks.merge(name, 1, Integer::sum);
        }
        return first;
    }

    /** An exception that supplies the value of the variable {@code error}. */
    public interface DescribedError {
        JsonNode describe();
    }
}
