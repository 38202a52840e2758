package io.antiphon.dialog.turn;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.messages.dialog.TurnSession;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Keeps the list that the last reply offered in an attribute of a carried session, so that the user can choose from it in
 * the next turn. The skill does not see this attribute.
 */
final class OfferedChoicesAttribute {

    private static final String NAME = "antiphon:offered";

    private OfferedChoicesAttribute() {}

    static Optional<Choices> read(TurnSession.Carried session) {
        try {
            return Optional.ofNullable(session.attributes().get(NAME))
                    .map(json -> JsonMapper.shared().treeToValue(json, Choices.class));
        } catch (JacksonException writtenBySomeoneElse) {
            return Optional.empty();
        }
    }

    static TurnSession.Carried remove(TurnSession.Carried session) {
        return new TurnSession.Carried(
                session.id(), session.isNew(), session.attributes().deepCopy().without(NAME));
    }

    /** Adds the reply's choices to the attributes. After a silent reply, the previous choices are still on offer. */
    static ObjectNode write(ObjectNode attributes, Reply reply, Optional<Choices> previous) {
        List<Choices> inReply = reply.all(Choices.class);
        if (!inReply.isEmpty()) {
            return write(attributes, inReply.getLast());
        }
        return reply.speech() == null && previous.isPresent() ? write(attributes, previous.get()) : attributes;
    }

    /** Keeps only what is needed to match an answer, because Alexa limits the size of a response. */
    private static ObjectNode write(ObjectNode attributes, Choices choices) {
        List<Choices.Item> items = choices.items().stream()
                .map(item -> new Choices.Item(item.key(), item.title(), "", null, null, item.synonyms()))
                .toList();
        return attributes
                .deepCopy()
                .set(NAME, JsonMapper.shared().valueToTree(new Choices(choices.style(), "", items)));
    }
}
