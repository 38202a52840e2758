package io.antiphon.flow.routing;

import io.antiphon.alexa.RequestType;
import io.antiphon.conversation.Turn;
import io.antiphon.replies.Audience;
import io.antiphon.replies.Draft;
import io.antiphon.replies.History;
import io.antiphon.replies.Views;
import io.antiphon.sdk.AlertException;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.ListException;
import io.antiphon.sdk.Request;
import io.antiphon.sdk.TurnContext;
import io.antiphon.templates.Variables;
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
public final class Run implements Request, History {

    private static final String VIEW = "view ";

    private final TurnContext context;
    private final ConversationMemory memory;
    private final UserMemory user;
    private final Data data = new Data(JsonNodeFactory.instance.objectNode());
    private final Set<String> counted = new HashSet<>();
    private final List<Runnable> undo = new ArrayList<>();
    private final TurnVariables variables;
    private final Draft draft;
    private Turn turn;
    private @Nullable Exception error;

    Run(Turn turn, TurnContext context, Routes routes, Views views, JsonNode config) {
        this.turn = turn;
        this.context = context;
        this.memory = context.conversationData()
                .get(ConversationMemory.KEY, ConversationMemory.class)
                .orElseGet(ConversationMemory::new);
        this.user = context.userData().get(UserMemory.KEY, UserMemory.class).orElseGet(UserMemory::new);
        this.variables = new TurnVariables(this, routes, config);
        this.draft = new Draft(views, new Audience(turn.locale(), turn.channel(), turn.device(), context.now()), this);
        Stream.of(context.conversationData(), context.userData(), context.skillData())
                .map(Data::savepoint)
                .forEach(undo::add);
        user.visits += context.isNewConversation() ? 1 : 0;
        // A new version of the skill may lack the state.
        memory.state = States.outwards(memory.state).stream()
                .filter(routes.states()::contains)
                .findFirst()
                .orElse("");
    }

    public Variables variables() {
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
        return context.givenName().or(() -> Optional.ofNullable(user.details.get(Need.NAME)));
    }

    @Override
    public Optional<String> location() {
        return context.address().or(() -> Optional.ofNullable(user.details.get(Need.LOCATION)));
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
    public void chose(String place, int variant) {
        user.variants.put(place, variant);
    }

    @Override
    public int said(String view) {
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

    ConversationMemory memory() {
        return memory;
    }

    UserMemory user() {
        return user;
    }

    Draft draft() {
        return draft;
    }

    /** Whether a user is there to hear the reply, as they are not for a playback event. */
    boolean isHeard() {
        return RequestType.of(turn.input()).isHeard();
    }

    void resume(Requirements.Waiting waiting) {
        turn = turn.withInput(waiting.input());
        memory.state = waiting.state();
    }

    void failedWith(Exception cause) {
        error = cause;
        data.put(
                "error",
                switch (cause) {
                    case Described described -> described.describe();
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
        if (isHeard()) {
            memory.streaks.keySet().retainAll(counted);
        }
        context.conversationData().put(ConversationMemory.KEY, memory);
        // An event about a user who has left, such as their disabling the skill, must not bring data on them back.
        if (user.visits > 0 || user.waiting != null) {
            context.userData().put(UserMemory.KEY, user);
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
    public interface Described {
        JsonNode describe();
    }
}
