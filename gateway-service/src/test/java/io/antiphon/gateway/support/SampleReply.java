package io.antiphon.gateway.support;

import static io.antiphon.testing.http.Json.object;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Reply;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.Utterance;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** One reply for each kind of content that the channels render. */
public enum SampleReply {
    CARD(Reply.ask("Look?")
            .with(new Attachment.Card("Tea", "<b>[a](b)", "https://example.com/t.png"))
            .with(Attachment.QuickReplies.of("Yes"))),
    LINK(Reply.ask("Look?").with(new Attachment.Link("Shop", "https://example.com/shop"))),
    TABLE(Reply.ask("Look?").with(new Attachment.Table("Hours", List.of("Day"), List.of(List.of("Monday"))))),
    AUDIO(Reply.say("Playing.").with(new Attachment.Audio("https://example.com/a.mp3", "rain", 0, "Rain", "", null))),
    LIST(Reply.ask("Which?")
            .with(new Choices(
                    Choices.Style.LIST,
                    "Teas",
                    List.of(Choices.Item.of("S 1", "${Sencha}"), Choices.Item.of("Assam", "Assam"))))),
    CAROUSEL(Reply.ask("Which?")
            .with(new Choices(
                    Choices.Style.CAROUSEL,
                    "",
                    List.of(Choices.Item.of("Sencha", "Sencha"), Choices.Item.of("Assam", "Assam"))))),
    ENTITIES(Reply.ask("Yes?")
            .with(new DynamicEntities(
                    DynamicEntities.Mode.REPLACE,
                    Map.of("Thing", List.of(new DynamicEntities.Entry("oolong", null, List.of("the blue"))))))),
    NATIVE(
            Reply.ask("Yes?")
                    .with(
                            new Attachment.Native(
                                    "dialogflow-es",
                                    object(
                                            "{'outputContexts': [{'name': 'ordering', 'lifespanCount': 2, 'parameters': {'size': 'large'}}]}")))
                    .with(new Attachment.Native(
                            "dialogflow-cx",
                            object("{'targetPage': 'checkout', 'sessionInfo': {'parameters': {'size': 'large'}}}")))
                    .with(
                            new Attachment.Native(
                                    "google-actions",
                                    object(
                                            "{'scene': {'next': {'name': 'Checkout'}}, 'prompt': {'canvas': {'data': [{'size': 'large'}]}}}"))));

    @SuppressWarnings("ImmutableEnumChecker") // No test changes a reply.
    private final Reply reply;

    SampleReply(Reply reply) {
        this.reply = reply;
    }

    public Reply reply() {
        return reply;
    }

    /** Has the skill answer the caller with this reply, and returns what the caller's platform gets. */
    public JsonNode renderedFor(ChannelCaller caller, FakeSkill skill) {
        skill.repliesWith(reply);
        return caller.say(Utterance.of("show it", "ShowIntent")).json();
    }
}
