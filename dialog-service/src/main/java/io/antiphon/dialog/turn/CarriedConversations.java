package io.antiphon.dialog.turn;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnResult.Understood;
import io.antiphon.messages.dialog.TurnSession;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Takes the turns whose channel keeps the conversation and has done the understanding, and those outside any conversation. */
final class CarriedConversations {

    /** The attribute in which the channel carries what the last reply offered. The skill does not see it. */
    private static final String OFFERED = "antiphon:offered";

    private CarriedConversations() {}

    static TurnResult take(Turn given, TurnSession.@Nullable Carried session, Exchange exchange) {
        Turn turn = given.locale().equals(Locale.ROOT) ? given.withLocale(TurnLocale.usual(exchange)) : given;
        Understood understood = turn.input() instanceof Intent intent ? new Understood(intent, 1) : null;
        String id = session == null ? null : session.id();
        Optional<Choices> offered = Optional.ofNullable(session).flatMap(CarriedConversations::offered);
        try {
            SkillBackend.Answer answer = exchange.ask(
                    offered.flatMap(choices -> selection(turn, choices, exchange))
                            .map(turn::withInput)
                            .orElse(turn),
                    session == null || offered.isEmpty()
                            ? session
                            : new TurnSession.Carried(
                                    session.id(),
                                    session.isNew(),
                                    session.attributes().deepCopy().without(OFFERED)));
            Reply reply = answer.reply();
            ObjectNode attributes = session == null ? null : withOffer(answer.attributes(), reply, offered);
            return new TurnResult(
                    reply,
                    turn.locale(),
                    id,
                    reply.next() == Reply.Next.END,
                    attributes,
                    understood,
                    null,
                    exchange.progress(),
                    null,
                    List.of());
        } catch (SkillFailedException failure) {
            return TurnResult.failed(
                    PlatformTexts.apology(turn.locale()),
                    turn.locale(),
                    id,
                    session != null && !session.isNew(),
                    session == null ? null : session.attributes(),
                    understood,
                    failure.error());
        }
    }

    private static Optional<Input> selection(Turn turn, Choices offered, Exchange exchange) {
        return exchange.skill()
                .supportedLocale(turn.locale())
                .flatMap(locale ->
                        exchange.skill().dialogs(locale).findSelection(turn.input(), offered, exchange.now()));
    }

    private static Optional<Choices> offered(TurnSession.Carried session) {
        try {
            return Optional.ofNullable(session.attributes().get(OFFERED))
                    .map(json -> JsonMapper.shared().treeToValue(json, Choices.class));
        } catch (JacksonException notOurs) {
            return Optional.empty();
        }
    }

    /** Only what is needed to choose, since Alexa limits the size of a response. */
    private static ObjectNode withOffer(ObjectNode attributes, Reply reply, Optional<Choices> before) {
        return reply.all(Choices.class).stream()
                .reduce((first, last) -> last)
                .or(() -> before.filter(any -> reply.speech() == null))
                .map(choices -> new Choices(
                        choices.style(),
                        "",
                        choices.items().stream()
                                .map(item ->
                                        new Choices.Item(item.key(), item.title(), "", null, null, item.synonyms()))
                                .toList()))
                .map(choices ->
                        attributes.deepCopy().set(OFFERED, JsonMapper.shared().valueToTree(choices)))
                .orElse(attributes);
    }
}
