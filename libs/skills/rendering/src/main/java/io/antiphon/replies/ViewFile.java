package io.antiphon.replies;

import io.antiphon.skillpackage.Json;
import io.antiphon.skillpackage.KnownFields;
import io.antiphon.skillpackage.Node;
import io.antiphon.speechmarkdown.Voice;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The views, sounds and voices of one file: i18next's JSON, or the same in YAML. */
final class ViewFile {

    /** A view and where it was written. */
    record Entry(View view, Node place) {}

    /** An audio variable. Without a recording its text is spoken. */
    record Sound(@Nullable String url, String text) {}

    private static final String WRAPPER = "translation";
    private static final Pattern PLURAL_MESSAGE = Pattern.compile("message(_.+)");
    private static final KnownFields SOUND = KnownFields.of("url", "text");
    private static final KnownFields VOICE = KnownFields.of("name", "lang", "rate", "pitch", "volume", "channels");

    /** By channel, and then by name. */
    final Map<String, Map<String, Entry>> views = new HashMap<>();

    final Map<String, Sound> sounds = new HashMap<>();
    /** By name, and then by channel. */
    final Map<String, Map<String, Voice>> voices = new HashMap<>();

    ViewFile(Node root) {
        root.fields().forEach((name, node) -> {
            if (name.equals(WRAPPER) && node.isObject()) {
                node.fields().forEach((inner, each) -> top(inner, each, Channels.ANY));
            } else if (node.has(WRAPPER) && node.get(WRAPPER).isObject()) {
                Channels.named(name)
                        .forEach(channel ->
                                node.get(WRAPPER).fields().forEach((inner, each) -> top(inner, each, channel)));
            } else {
                top(name, node, Channels.ANY);
            }
        });
    }

    Map<String, Entry> views(String channel) {
        return views.getOrDefault(channel, Map.of());
    }

    private void top(String name, Node node, String channel) {
        switch (name) {
            case "$schema" -> {}
            case "$sounds" ->
                node.object()
                        .fields()
                        .forEach((sound, each) -> sounds.put(
                                sound,
                                each.isObject()
                                        ? new Sound(
                                                SOUND.check(each)
                                                        .get("url")
                                                        .text()
                                                        .orElse(null),
                                                each.get("text").text().orElse(""))
                                        : new Sound(each.text().orElse(null), "")));
            case "$voices" ->
                node.object().fields().forEach((voice, each) -> {
                    Map<String, Voice> byChannel =
                            voices.computeIfAbsent(voice, unused -> new HashMap<>(Map.of(Channels.ANY, voice(each))));
                    each.get("channels")
                            .object()
                            .fields()
                            .forEach((own, settings) ->
                                    Channels.named(own).forEach(one -> byChannel.put(one, voice(settings))));
                });
            default -> add(name, node, views.computeIfAbsent(channel, unused -> new LinkedHashMap<>()));
        }
    }

    private static void add(String name, Node node, Map<String, Entry> into) {
        Map<String, Node> plurals = new LinkedHashMap<>(node.fields());
        plurals.keySet().removeIf(field -> !PLURAL_MESSAGE.matcher(field).matches());
        if (!plurals.isEmpty()) {
            // Each form of the message makes a view of its own, with all the other parts.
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
        } else if (ViewReader.isView(node)) {
            into.put(name, new Entry(ViewReader.read(node), node));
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

    private static Node withFields(Node node, Map<String, Node> fields) {
        return new Node(node.file(), node.line(), node.field(), node.item(), new Json.Fields(fields));
    }

    private static Voice voice(Node node) {
        VOICE.check(node);
        Function<String, @Nullable String> field = name -> node.get(name).text().orElse(null);
        return new Voice(
                field.apply("name"),
                field.apply("lang"),
                field.apply("rate"),
                field.apply("pitch"),
                field.apply("volume"));
    }
}
