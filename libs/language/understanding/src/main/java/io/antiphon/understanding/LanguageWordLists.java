package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import io.antiphon.locales.LanguageFolder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What is known of a language before any skill is: the lists in its resource files. */
final class LanguageWordLists {
    private static final Map<String, LanguageWordLists> LOADED = new ConcurrentHashMap<>();

    /** The lists of {@code words_<language>.properties}. The English file says what each is for. */
    enum WordList {
        HESITATIONS,
        COURTESIES,
        OPENERS,
        CONJUNCTIONS,
        ARTICLES,
        PREPOSITIONS,
        FUNCTION_WORDS,
        INVOKING_VERBS,
        INVOKING_ENDINGS,
        INVOKING_LINKS,
        CONNECTIVES,
        LEAD_INS,
        AGREEMENTS,
        NEGATIONS,
        DOUBTS,
        ASIDES,
        PICKING,
        LAST,
        VAGUE,
        QUESTIONS,
        REQUESTS,
        CONTRASTS,
        ADDITIONS,
        REMOVALS,
        TAILS,
        EXITS
    }

    /** Their words may still tell one intent from another, as "add" and "remove" do. */
    private static final Set<WordList> ANALYSIS_LISTS = EnumSet.range(WordList.QUESTIONS, WordList.TAILS);

    private final Locale locale;
    private final Map<String, String> words;
    private final Map<String, String> intents;
    private final UtteranceTokenizer tokenizer;
    private final Map<WordList, PhraseSet> phrases = new EnumMap<>(WordList.class);
    private final Map<String, PhraseSet> standard = new ConcurrentHashMap<>();
    private final Set<String> allWords = new HashSet<>();

    private LanguageWordLists(String code) {
        this.locale = Locale.of(code);
        this.words = read("word-lists.properties", locale, LanguageFolder.OTHER);
        // Where we have no phrases, the English "stop" and "help" are better than none.
        this.intents = read("standard-intents.properties", locale, LanguageFolder.ENGLISH);
        this.tokenizer = new UtteranceTokenizer(
                locale, pairs("letters"), list("conjunctions").getFirst());
        for (WordList name : WordList.values()) {
            List<TokenizedUtterance> entries =
                    split(list(name.name().toLowerCase(Locale.ROOT).replace('_', '-')));
            phrases.put(name, new PhraseSet(entries));
            if (!ANALYSIS_LISTS.contains(name)) {
                entries.forEach(entry -> allWords.addAll(entry.forms(0, entry.size())));
            }
        }
    }

    static LanguageWordLists of(Locale locale) {
        return LOADED.computeIfAbsent(locale.getLanguage(), LanguageWordLists::new);
    }

    boolean isEnglish() {
        return locale.getLanguage().equals("en");
    }

    TokenizedUtterance split(String text) {
        return tokenizer.split(text);
    }

    PhraseSet phrases(WordList list) {
        return requireNonNull(phrases.get(list));
    }

    boolean is(WordList list, String form) {
        return phrases(list).has(form);
    }

    /** Whether a word says nothing of the topic, as "the", "would" and "please" do. */
    boolean isFunctionWord(String form) {
        return is(WordList.FUNCTION_WORDS, form)
                || is(WordList.ARTICLES, form)
                || is(WordList.PREPOSITIONS, form)
                || is(WordList.CONJUNCTIONS, form)
                || is(WordList.COURTESIES, form)
                || is(WordList.NEGATIONS, form);
    }

    /** Whether the word is in any of the lists. */
    boolean isInAnyList(String form) {
        return allWords.contains(form);
    }

    /** What users say for one of Amazon's standard intents. Nothing for any other intent. */
    List<TokenizedUtterance> phrasesOf(String intent) {
        return split(entries(intents, intent));
    }

    Optional<String> firstPhraseOf(String intent) {
        return entries(intents, intent).stream().findFirst();
    }

    private Set<String> standardIntents() {
        return intents.keySet();
    }

    /** Such as "skip" or "go back", whether a model has the intent or not. */
    boolean namesAStandardIntent(TokenizedUtterance utterance) {
        return new FillerWords(this)
                .keys(utterance)
                .anyMatch(key -> standardIntents().stream()
                        .anyMatch(intent -> standardIntentPhrases(intent).has(key)));
    }

    PhraseSet standardIntentPhrases(String intent) {
        return standard.computeIfAbsent(intent, name -> new PhraseSet(phrasesOf(name)));
    }

    /** Whether it only asks for a moment, or shows that the question was missed. */
    boolean isAside(TokenizedUtterance utterance) {
        return new FillerWords(this).keys(utterance).anyMatch(phrases(WordList.ASIDES)::has);
    }

    /** Whether there is a negation or a doubt in it. */
    boolean hasNegationOrDoubt(TokenizedUtterance utterance) {
        return phrases(WordList.NEGATIONS).occurIn(utterance)
                || phrases(WordList.DOUBTS).occurIn(utterance);
    }

    /** Any other list of the words file, as it is written there. */
    List<String> list(String name) {
        return entries(words, name);
    }

    /** A list whose entries have the form {@code from>to}. */
    Map<String, String> pairs(String name) {
        var pairs = new LinkedHashMap<String, String>();
        list(name)
                .forEach(
                        pair -> pairs.put(pair.substring(0, pair.indexOf('>')), pair.substring(pair.indexOf('>') + 1)));
        return pairs;
    }

    private List<TokenizedUtterance> split(List<String> texts) {
        return texts.stream().map(tokenizer::split).toList();
    }

    private static List<String> entries(Map<String, String> file, String name) {
        return Arrays.stream(file.getOrDefault(name, "").split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static Map<String, String> read(String file, Locale locale, LanguageFolder fallback) {
        return LanguageFolder.find(locale)
                .filter(folder -> folder.has(file))
                .orElse(fallback)
                .properties(file);
    }
}
