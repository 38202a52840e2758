package io.antiphon.replies;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateExpression;
import io.antiphon.templates.TextTemplate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a skill's views when the skill is published, so that errors are found before a user meets them. */
public record ReplyViewValidator(ReplyViewCatalog views) {

    private static final int MAX_NESTED = 200;

    /** A variable that a view reads, and the node where the view is written. */
    public record RequiredVariable(TemplateExpression.VariableUse use, SourceNode place) {}

    /**
     * Checks the named view, and returns whether it exists. A missing view is reported at the node that refers to it.
     */
    public boolean require(String name, SourceNode where) {
        views.entries(name).forEach(entry -> {
            checkMarkup(entry, name);
            checkNested(entry);
        });
        return exists(name, where);
    }

    private void checkNested(ReplyViewFile.Entry entry) {
        nested(entry).keySet().forEach(key -> exists(key, entry.place()));
    }

    private boolean exists(String name, SourceNode where) {
        boolean exists = views.entries(name).findAny().isPresent();
        if (!exists) {
            where.error(
                    "There is no view \"%s\".".formatted(name),
                    where.didYouMean(name, names(views.skillLayers())) + "Add the view to a file in replies/.");
        }
        return exists;
    }

    /**
     * Returns the variables that a view and its included views read. Sounds, and variables that the view itself passes
     * on, are left out.
     */
    public List<RequiredVariable> requiredVariables(String name) {
        var needs = new ArrayList<RequiredVariable>();
        collect(name, Set.of(), new HashSet<>(), needs);
        needs.removeIf(requiredVariable -> views.skillLayers().stream()
                .anyMatch(layer ->
                        layer.file().sounds.containsKey(requiredVariable.use().variable())));
        return needs;
    }

    /** Checks that every included view exists, and that each view is translated into each of the skill's languages. */
    public void checkAll(List<Locale> locales) {
        for (ReplyViewCatalog.Layer layer : views.skillLayers()) {
            layer.file().views.values().stream()
                    .flatMap(named -> named.values().stream())
                    .forEach(this::checkNested);
        }
        for (String language :
                locales.stream().map(Locale::getLanguage).distinct().toList()) {
            Set<String> translated = names(views.skillLayers().stream()
                    .filter(layer -> layer.locale().equals(Locale.ROOT)
                            || layer.locale().getLanguage().equals(language))
                    .toList());
            views.skillLayers()
                    .forEach(layer -> layer.file().views(ChannelDialects.ANY).forEach((form, entry) -> {
                        String name = PluralKeys.withoutSuffix(form);
                        if (translated.add(name)) {
                            entry.place()
                                    .warn(
                                            "The view \"%s\" has no translation for %s, whose users get %s."
                                                    .formatted(
                                                            name,
                                                            language,
                                                            ReplyViewCatalog.isBuiltIn(name)
                                                                    ? "the platform's default text"
                                                                    : "the text in another language"),
                                            "Add the view to replies/%s.yaml.".formatted(language));
                        }
                    }));
        }
    }

    /**
     * Checks the markup of a view that is said on its own. An included view may be a fragment with unbalanced tags, so
     * it is not checked.
     */
    private void checkMarkup(ReplyViewFile.Entry entry, String name) {
        if (entry.view() instanceof ReplyView.Message && nested(entry).containsKey(name)) {
            entry.place()
                    .error(
                            "The view \"%s\" nests itself.".formatted(name),
                            "Include a different view, or remove the $t() reference.");
        }
        entry.view().selfAndDescendants().forEach(view -> {
            if (view instanceof ReplyView.Message message
                    && message.speech().pieces().stream()
                            .noneMatch(piece -> piece instanceof TextTemplate.Nested
                                    || (piece instanceof TextTemplate.Placeholder place && place.raw()))) {
                try {
                    SpeechMarkdown.parse(message.speech().pieces().stream()
                            .map(piece -> piece instanceof TextTemplate.Text plain
                                    ? plain.text()
                                    : SpeechMarkdown.literal("x"))
                            .collect(Collectors.joining()));
                } catch (IllegalArgumentException e) {
                    entry.place().error(String.valueOf(e.getMessage()), "Close each tag, as in <break time=\"1s\"/>.");
                }
            } else if (view instanceof ReplyView.Parts parts
                    && parts.extras().get("voice") instanceof JsonTemplate.Text(TextTemplate voice)
                    && voice.pieces().size() == 1
                    && voice.pieces().getFirst() instanceof TextTemplate.Text(String wanted)
                    && !wanted.equals("default")
                    && views.skillLayers().stream()
                            .noneMatch(layer -> layer.file().voices.containsKey(wanted))) {
                entry.place().error("There is no voice \"%s\".".formatted(wanted), "Add the voice to $voices.");
            }
        });
    }

    private void collect(String name, Set<String> given, Set<String> seen, List<RequiredVariable> needs) {
        if (!seen.add(name) || seen.size() > MAX_NESTED) {
            return;
        }
        views.entries(name).forEach(entry -> {
            entry.view()
                    .uses()
                    .filter(use -> !given.contains(use.variable()))
                    .distinct()
                    .forEach(use -> needs.add(new RequiredVariable(use, entry.place())));
            nested(entry)
                    .forEach((key, passed) -> collect(
                            key,
                            Stream.concat(given.stream(), passed.stream()).collect(Collectors.toSet()),
                            seen,
                            needs));
        });
    }

    /** Returns the views that this view includes, each with the names of the variables that are passed to it. */
    private static Map<String, Set<String>> nested(ReplyViewFile.Entry entry) {
        var nested = new LinkedHashMap<String, Set<String>>();
        entry.view().templates().flatMap(template -> template.pieces().stream()).forEach(piece -> {
            if (piece instanceof TextTemplate.Nested(String key, TextTemplate with)) {
                nested.put(
                        key,
                        Pattern.compile("\"(\\w+)\"\\s*:")
                                .matcher(with.pieces().stream()
                                        .map(each -> each instanceof TextTemplate.Text plain ? plain.text() : "")
                                        .collect(Collectors.joining()))
                                .results()
                                .map(field -> field.group(1))
                                .collect(Collectors.toSet()));
            } else if (piece instanceof TextTemplate.Placeholder place
                    && place.format().equals(PlaceholderFormatter.EACH)) {
                nested.put(place.argument(), Set.of("item", "position"));
            }
        });
        return nested;
    }

    private static Set<String> names(List<ReplyViewCatalog.Layer> layers) {
        return layers.stream()
                .flatMap(layer -> layer.file().views(ChannelDialects.ANY).keySet().stream())
                .map(PluralKeys::withoutSuffix)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
