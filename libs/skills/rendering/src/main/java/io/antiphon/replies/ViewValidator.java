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

/** Finds what would go wrong with a skill's views before a user does. */
public record ViewValidator(ViewCatalog views) {

    private static final int MAX_NESTED = 200;

    /** A variable that a view reads, and where. */
    public record RequiredVariable(TemplateExpression.VariableUse use, SourceNode place) {}

    /** Reports a view that does not exist at the place that names it. */
    public boolean require(String name, SourceNode where) {
        views.entries(name).forEach(entry -> {
            checkMarkup(entry, name);
            checkNested(entry);
        });
        return exists(name, where);
    }

    private void checkNested(ViewFile.Entry entry) {
        nested(entry).keySet().forEach(key -> exists(key, entry.place()));
    }

    private boolean exists(String name, SourceNode where) {
        boolean exists = views.entries(name).findAny().isPresent();
        if (!exists) {
            where.error(
                    "There is no view \"%s\".".formatted(name),
                    where.didYouMean(name, names(views.skillLayers())) + "Add it to a file in replies/.");
        }
        return exists;
    }

    /** The variables of a view and of those that it nests, less its sounds and what it passes on itself. */
    public List<RequiredVariable> requiredVariables(String name) {
        var needs = new ArrayList<RequiredVariable>();
        collect(name, Set.of(), new HashSet<>(), needs);
        needs.removeIf(requiredVariable -> views.skillLayers().stream()
                .anyMatch(layer ->
                        layer.file().sounds.containsKey(requiredVariable.use().variable())));
        return needs;
    }

    /** Checks that what is nested exists, and that each view is there for each of the skill's languages. */
    public void checkAll(List<Locale> locales) {
        for (ViewCatalog.Layer layer : views.skillLayers()) {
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
                    .forEach(layer -> layer.file().views(ReplyChannels.ANY).forEach((form, entry) -> {
                        String name = PluralKeys.withoutSuffix(form);
                        if (translated.add(name)) {
                            entry.place()
                                    .warn(
                                            "The view \"%s\" has no translation for %s, whose users get %s."
                                                    .formatted(
                                                            name,
                                                            language,
                                                            ViewCatalog.isBuiltIn(name)
                                                                    ? "the platform's own"
                                                                    : "it in another language"),
                                            "Add it to replies/%s.yaml.".formatted(language));
                        }
                    }));
        }
    }

    /** Only for views that are said whole. A text that is nested in another may be a fragment. */
    private void checkMarkup(ViewFile.Entry entry, String name) {
        if (entry.view() instanceof ReplyView.Message && nested(entry).containsKey(name)) {
            entry.place().error("The view \"%s\" nests itself.".formatted(name), "Name another.");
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
                entry.place().error("There is no voice \"%s\".".formatted(wanted), "Add it to $voices.");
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

    /** The views that it names, each with the variables that it gives them. */
    private static Map<String, Set<String>> nested(ViewFile.Entry entry) {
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

    private static Set<String> names(List<ViewCatalog.Layer> layers) {
        return layers.stream()
                .flatMap(layer -> layer.file().views(ReplyChannels.ANY).keySet().stream())
                .map(PluralKeys::withoutSuffix)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
