package io.antiphon.replies;

import static java.util.Objects.requireNonNull;

import io.antiphon.locales.LanguageFolder;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.speechmarkdown.SpeechVoice;
import io.antiphon.templates.TemplateVariables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds a view by name, locale and channel, among a skill's views and the platform's default views. It is immutable.
 */
public final class ReplyViewCatalog {

    private static final String DEFAULT_REPLIES = "default-replies.yaml";
    private static final List<Layer> BUILT_IN = LanguageFolder.all().stream()
            .flatMap(folder -> builtIn(folder).stream())
            .toList();

    /** The views of one file. A file with {@link Locale#ROOT} is the default for every language. */
    record Layer(Locale locale, ReplyViewFile file) {}

    /** A view, with the locale in which its plurals and values are formatted. */
    record Found(ReplyView view, Locale locale) {}

    private final List<Layer> layers;
    private final Map<String, ReplyViewFile.Entry> inline;
    private final boolean hasVoices;

    private ReplyViewCatalog(List<Layer> layers, Map<String, ReplyViewFile.Entry> inline) {
        this.layers = layers;
        this.inline = inline;
        this.hasVoices = layers.stream().anyMatch(layer -> !layer.file().voices.isEmpty());
    }

    /** Collects a skill's reply files. Errors are reported as findings of the files' nodes. */
    public static final class Builder {

        private final List<Layer> layers = new ArrayList<>();
        private final Map<String, ReplyViewFile.Entry> inline = new HashMap<>();

        /** Adds a file. It takes precedence over earlier files for the same locale. */
        public void add(Locale locale, SourceNode root) {
            layers.addFirst(new Layer(locale, new ReplyViewFile(root)));
        }

        /** Adds a view that is written inline where it is used, and returns a generated name for it. */
        public String inline(SourceNode view) {
            String name = view.location() + "#" + inline.size();
            inline.put(name, new ReplyViewFile.Entry(ReplyViewReader.read(view), view));
            return name;
        }

        public ReplyViewCatalog build() {
            return new ReplyViewCatalog(List.copyOf(layers), Map.copyOf(inline));
        }
    }

    Optional<Found> find(String name, Locale locale, String channel, TemplateVariables variables) {
        if (inline.containsKey(name)) {
            return Optional.of(new Found(inline.get(name).view(), locale));
        }
        for (Layer layer : layersByPreference(locale)) {
            Locale wording = layer.locale().equals(Locale.ROOT)
                            || layer.locale().getLanguage().equals(locale.getLanguage())
                    ? locale
                    : layer.locale();
            List<String> forms = PluralKeys.candidateKeys(name, variables, wording);
            Optional<ReplyView> found = Stream.of(channel, ChannelDialects.ANY)
                    .flatMap(each -> forms.stream().map(layer.file().views(each)::get))
                    .filter(Objects::nonNull)
                    .map(ReplyViewFile.Entry::view)
                    .findFirst();
            if (found.isPresent()) {
                return Optional.of(new Found(found.get(), wording));
            }
        }
        return findPart(name, locale, channel, variables);
    }

    Optional<ReplyViewFile.Sound> sound(String name, Locale locale) {
        return layersByPreference(locale).stream()
                .map(layer -> layer.file().sounds.get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    Map<String, SpeechVoice> voices(Locale locale, String channel) {
        if (!hasVoices) {
            return Map.of();
        }
        var voices = new HashMap<String, SpeechVoice>();
        layersByPreference(locale)
                .forEach(layer -> layer.file()
                        .voices
                        .forEach((name, byChannel) -> voices.putIfAbsent(
                                name,
                                byChannel.getOrDefault(channel, requireNonNull(byChannel.get(ChannelDialects.ANY))))));
        return voices;
    }

    List<Layer> skillLayers() {
        return layers;
    }

    /** Returns every plural and context form of a view, from every file that has it. */
    Stream<ReplyViewFile.Entry> entries(String name) {
        Stream<ReplyViewFile.Entry> written = Stream.concat(layers.stream(), BUILT_IN.stream())
                .flatMap(layer -> layer.file().views.values().stream())
                .flatMap(views -> views.entrySet().stream())
                .filter(view -> view.getKey().equals(name)
                        || view.getKey().startsWith(name + "_")
                        || name.matches(Pattern.quote(view.getKey()) + "\\.(message|reprompt|text)"))
                .map(Map.Entry::getValue);
        return Stream.concat(Stream.ofNullable(inline.get(name)), written);
    }

    static boolean isBuiltIn(String name) {
        return BUILT_IN.getFirst().file().views(ChannelDialects.ANY).containsKey(name);
    }

    /** Finds one part of a view, such as {@code hello.message}, which i18next treats as an ordinary key. */
    private Optional<Found> findPart(String name, Locale locale, String channel, TemplateVariables variables) {
        int dot = name.lastIndexOf('.');
        String part = name.substring(dot + 1);
        if (dot < 0 || !List.of("message", "text", "reprompt").contains(part)) {
            return Optional.empty();
        }
        return find(name.substring(0, dot), locale, channel, variables).flatMap(found -> {
            ReplyView.Parts parts = ReplyView.Parts.of(found.view()).forChannel(channel);
            return Optional.ofNullable(part.equals("reprompt") ? parts.reprompt() : parts.message())
                    .map(view -> new Found(view, found.locale()));
        });
    }

    /**
     * Returns the files in the order in which they are searched. Files in other languages come last, because a reply in
     * the wrong language is better than no reply.
     */
    private List<Layer> layersByPreference(Locale wanted) {
        return Stream.concat(
                        layers.stream().map(layer -> Map.entry(layer, rank(layer.locale(), wanted))),
                        BUILT_IN.stream().map(layer -> Map.entry(layer, rankOfBuiltIn(layer.locale(), wanted))))
                .filter(ranked -> ranked.getValue() >= 0)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static int rank(Locale layer, Locale wanted) {
        if (layer.getLanguage().equals(wanted.getLanguage())) {
            return layer.getCountry().equals(wanted.getCountry())
                    ? 0
                    : layer.getCountry().isEmpty() ? 1 : 2;
        }
        return layer.equals(Locale.ROOT) ? 3 : 5;
    }

    private static int rankOfBuiltIn(Locale layer, Locale wanted) {
        return layer.getLanguage().equals(wanted.getLanguage()) ? 4 : layer.equals(Locale.ENGLISH) ? 6 : -1;
    }

    private static Optional<Layer> builtIn(LanguageFolder folder) {
        return folder.text(DEFAULT_REPLIES)
                .map(text -> SourceFile.parse(folder.name() + "/" + DEFAULT_REPLIES, text, new FindingCollector())
                        .orElseThrow())
                .map(root -> new Layer(Locale.of(folder.name()), new ReplyViewFile(root)));
    }
}
