package io.antiphon.replies;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.templates.TemplateVariables;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Renders views from files that a test writes, and keeps the history of what it has rendered. */
final class TestReplyRenderer implements ReplyViewHistory {

    final FindingCollector findings = new FindingCollector();
    Locale locale = Locale.US;
    String channel = "rest";
    Device device = Device.PLAIN;

    private final ReplyViewCatalog.Builder files = new ReplyViewCatalog.Builder();
    private final Map<String, Integer> variants = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private String voice = "";

    /** The file's name is its locale. */
    TestReplyRenderer with(String name, String content) {
        files.add(
                Locale.forLanguageTag(name.replaceFirst("default|\\..*", "")),
                SourceFile.parse(name, content, findings).orElseThrow());
        return this;
    }

    static TestReplyRenderer of(String yaml) {
        return new TestReplyRenderer().with("en.yaml", yaml);
    }

    ReplyViewCatalog views() {
        return files.build();
    }

    /** The variables are JSON with single quotes. */
    Reply reply(String views, String variables) {
        var draft = new ReplyDraft(
                views(),
                new ReplyRenderingContext(
                        locale, channel, device, ZonedDateTime.parse("2030-01-02T12:00+01:00[Europe/Paris]")),
                this);
        TemplateVariables values = TemplateVariables.of(JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
                .build()
                .readTree("{" + variables + "}"));
        Stream.of(views.split(" ")).forEach(view -> draft.add(view, values));
        return draft.toReply(Reply.Next.LISTEN);
    }

    String text(String views, String variables) {
        Speech speech = reply(views, variables).speech();
        return speech == null ? "" : speech.text();
    }

    String text(String views) {
        return text(views, "");
    }

    @Override
    public int lastVariant(String place) {
        return variants.getOrDefault(place, -1);
    }

    @Override
    public void recordVariant(String place, int variant) {
        variants.put(place, variant);
    }

    @Override
    public int consecutiveUses(String view) {
        return counts.merge(view, 1, Integer::sum);
    }

    @Override
    public String voice() {
        return voice;
    }

    @Override
    public void useVoice(String name) {
        voice = name;
    }
}
