package io.antiphon.replies;

import io.antiphon.skillpackage.Node;
import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.templates.Expression;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Template;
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
public record ViewChecks(Views views) {

    private static final int MOST_NESTED = 200;

    /** A variable that a view reads, and where. */
    public record Need(Expression.Use use, Node place) {}

    /** Reports a view that does not exist at the place that names it. */
    public boolean require(String name, Node where) {
        views.entries(name).forEach(entry -> {
            checkMarkup(entry, name);
            checkNested(entry);
        });
        return exists(name, where);
    }

    private void checkNested(ViewFile.Entry entry) {
        nested(entry).keySet().forEach(key -> exists(key, entry.place()));
    }

    private boolean exists(String name, Node where) {
        boolean exists = views.entries(name).findAny().isPresent();
        if (!exists) {
            where.error(
                    "There is no view \"%s\".".formatted(name),
                    where.didYouMean(name, names(views.own())) + "Add it to a file in replies/.");
        }
        return exists;
    }

    /** The variables of a view and of those that it nests, less its sounds and what it passes on itself. */
    public List<Need> needs(String name) {
        var needs = new ArrayList<Need>();
        collect(name, Set.of(), new HashSet<>(), needs);
        needs.removeIf(need -> views.own().stream()
                .anyMatch(layer -> layer.file().sounds.containsKey(need.use().variable())));
        return needs;
    }

    /** Checks that what is nested exists, and that each view is there for each of the skill's languages. */
    public void checkAll(List<Locale> locales) {
        for (Views.Layer layer : views.own()) {
            layer.file().views.values().stream()
                    .flatMap(named -> named.values().stream())
                    .forEach(this::checkNested);
        }
        for (String language :
                locales.stream().map(Locale::getLanguage).distinct().toList()) {
            Set<String> translated = names(views.own().stream()
                    .filter(layer -> layer.locale().equals(Locale.ROOT)
                            || layer.locale().getLanguage().equals(language))
                    .toList());
            views.own()
                    .forEach(layer -> layer.file().views(Channels.ANY).forEach((form, entry) -> {
                        String name = Forms.withoutEnding(form);
                        if (translated.add(name)) {
                            entry.place()
                                    .warn(
                                            "The view \"%s\" has no translation for %s, whose users get %s."
                                                    .formatted(
                                                            name,
                                                            language,
                                                            Views.isBuiltIn(name)
                                                                    ? "the platform's own"
                                                                    : "it in another language"),
                                            "Add it to replies/%s.yaml.".formatted(language));
                        }
                    }));
        }
    }

    /** Only for views that are said whole. A text that is nested in another may be a fragment. */
    private void checkMarkup(ViewFile.Entry entry, String name) {
        if (entry.view() instanceof View.Message && nested(entry).containsKey(name)) {
            entry.place().error("The view \"%s\" nests itself.".formatted(name), "Name another.");
        }
        entry.view().all().forEach(view -> {
            if (view instanceof View.Message message
                    && message.speech().pieces().stream()
                            .noneMatch(piece -> piece instanceof Template.Nested
                                    || (piece instanceof Template.Place place && place.raw()))) {
                try {
                    SpeechMarkdown.parse(message.speech().pieces().stream()
                            .map(piece ->
                                    piece instanceof Template.Text plain ? plain.text() : SpeechMarkdown.literal("x"))
                            .collect(Collectors.joining()));
                } catch (IllegalArgumentException e) {
                    entry.place().error(String.valueOf(e.getMessage()), "Close each tag, as in <break time=\"1s\"/>.");
                }
            } else if (view instanceof View.Parts parts
                    && parts.extras().get("voice") instanceof Shape.Text(Template voice)
                    && voice.pieces().size() == 1
                    && voice.pieces().getFirst() instanceof Template.Text(String wanted)
                    && !wanted.equals("default")
                    && views.own().stream()
                            .noneMatch(layer -> layer.file().voices.containsKey(wanted))) {
                entry.place().error("There is no voice \"%s\".".formatted(wanted), "Add it to $voices.");
            }
        });
    }

    private void collect(String name, Set<String> given, Set<String> seen, List<Need> needs) {
        if (!seen.add(name) || seen.size() > MOST_NESTED) {
            return;
        }
        views.entries(name).forEach(entry -> {
            entry.view()
                    .uses()
                    .filter(use -> !given.contains(use.variable()))
                    .distinct()
                    .forEach(use -> needs.add(new Need(use, entry.place())));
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
            if (piece instanceof Template.Nested(String key, Template with)) {
                nested.put(
                        key,
                        Pattern.compile("\"(\\w+)\"\\s*:")
                                .matcher(with.pieces().stream()
                                        .map(each -> each instanceof Template.Text plain ? plain.text() : "")
                                        .collect(Collectors.joining()))
                                .results()
                                .map(field -> field.group(1))
                                .collect(Collectors.toSet()));
            } else if (piece instanceof Template.Place place && place.format().equals(Formats.EACH)) {
                nested.put(place.argument(), Set.of("item", "position"));
            }
        });
        return nested;
    }

    private static Set<String> names(List<Views.Layer> layers) {
        return layers.stream()
                .flatMap(layer -> layer.file().views(Channels.ANY).keySet().stream())
                .map(Forms::withoutEnding)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
