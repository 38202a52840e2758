package io.antiphon.replies;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.SourceValue;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.speechmarkdown.SpeechVoice;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The views, sounds and voices that one file defines. The file is i18next's JSON, or the same structure in YAML. */
final class ReplyViewFile {

    /** A view, and the node where it is written. */
    record Entry(ReplyView view, SourceNode place) {}

    /** A sound from {@code $sounds}. If it has no URL, its text is spoken. */
    record Sound(@Nullable String url, String text) {}

    private static final String WRAPPER = "translation";
    private static final Pattern PLURAL_MESSAGE = Pattern.compile("message(_.+)");
    private static final UnknownFieldChecker SOUND = UnknownFieldChecker.of("url", "text");
    private static final UnknownFieldChecker VOICE =
            UnknownFieldChecker.of("name", "lang", "rate", "pitch", "volume", "channels");

    /** The views by channel, and then by name. */
    final Map<String, Map<String, Entry>> views = new HashMap<>();

    final Map<String, Sound> sounds = new HashMap<>();
    /** The voices by name, and then by channel. */
    final Map<String, Map<String, SpeechVoice>> voices = new HashMap<>();

    ReplyViewFile(SourceNode root) {
        root.fields().forEach((name, node) -> {
            if (name.equals(WRAPPER) && node.isObject()) {
                node.fields().forEach((inner, each) -> addTopLevel(inner, each, ChannelDialects.ANY));
            } else if (node.has(WRAPPER) && node.get(WRAPPER).isObject()) {
                ChannelDialects.named(name)
                        .forEach(channel ->
                                node.get(WRAPPER).fields().forEach((inner, each) -> addTopLevel(inner, each, channel)));
            } else {
                addTopLevel(name, node, ChannelDialects.ANY);
            }
        });
    }

    Map<String, Entry> views(String channel) {
        return views.getOrDefault(channel, Map.of());
    }

    private void addTopLevel(String name, SourceNode node, String channel) {
        switch (name) {
            case "$schema" -> {}
            case "$sounds" ->
                node.expectObject()
                        .fields()
                        .forEach((sound, each) -> sounds.put(
                                sound,
                                each.isObject()
                                        ? new Sound(
                                                SOUND.warnOfUnknown(each)
                                                        .get("url")
                                                        .text()
                                                        .orElse(null),
                                                each.get("text").text().orElse(""))
                                        : new Sound(each.text().orElse(null), "")));
            case "$voices" ->
                node.expectObject().fields().forEach((voice, each) -> {
                    Map<String, SpeechVoice> byChannel = voices.computeIfAbsent(
                            voice, unused -> new HashMap<>(Map.of(ChannelDialects.ANY, voice(each))));
                    each.get("channels")
                            .expectObject()
                            .fields()
                            .forEach((own, settings) ->
                                    ChannelDialects.named(own).forEach(one -> byChannel.put(one, voice(settings))));
                });
            default -> add(name, node, views.computeIfAbsent(channel, unused -> new LinkedHashMap<>()));
        }
    }

    private static void add(String name, SourceNode node, Map<String, Entry> into) {
        Map<String, SourceNode> plurals = new LinkedHashMap<>(node.fields());
        plurals.keySet().removeIf(field -> !PLURAL_MESSAGE.matcher(field).matches());
        if (!plurals.isEmpty()) {
            // Each plural form of the message becomes a separate view, which has all the other fields too.
            var others = new LinkedHashMap<>(node.fields());
            others.keySet().removeAll(plurals.keySet());
            if (others.containsKey("message")) {
                add(name, withFields(node, others), into);
            }
            plurals.forEach((field, message) -> {
                var form = new LinkedHashMap<>(others);
                form.put("message", message);
                add(name + field.substring("message".length()), withFields(node, form), into);
            });
        } else if (ReplyViewReader.isView(node)) {
            into.put(name, new Entry(ReplyViewReader.read(node), node));
        } else {
            node.fields().forEach((inner, each) -> {
                if (!inner.startsWith("message")
                        && !each.didYouMean(inner, List.of("message")).isEmpty()) {
                    each.warn("\"%s\" is read as the name of a view.".formatted(inner), "Did you mean \"message\"?");
                }
            });
            node.fields().forEach((inner, each) -> add(name + "." + inner, each, into));
        }
    }

    private static SourceNode withFields(SourceNode node, Map<String, SourceNode> fields) {
        return new SourceNode(node.file(), node.line(), node.field(), node.item(), new SourceValue.ObjectValue(fields));
    }

    private static SpeechVoice voice(SourceNode node) {
        VOICE.warnOfUnknown(node);
        Function<String, @Nullable String> field = name -> node.get(name).text().orElse(null);
        return new SpeechVoice(
                field.apply("name"),
                field.apply("lang"),
                field.apply("rate"),
                field.apply("pitch"),
                field.apply("volume"));
    }
}
