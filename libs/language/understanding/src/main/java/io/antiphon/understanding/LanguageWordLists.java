package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import io.antiphon.locales.LanguageFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
import java.util.stream.Stream;

/**
 * The word lists and standard intent phrases of one language, which do not depend on any skill. They are read from the
 * language's folder.
 */
final class LanguageWordLists {
    private static final Map<String, LanguageWordLists> LOADED = new ConcurrentHashMap<>();

    /** The lists in {@code word-lists.properties}. The English file explains each list. */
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
        POLITE_REQUESTS,
        HARMLESS_NEGATIONS,
        QUESTION_WORDS,
        QUESTION_STARTS,
        QUESTION_ENDINGS,
        INQUIRIES,
        CONDITIONS,
        INFORMATION_VERBS,
        ACTION_VERBS,
        CANCELLATIONS,
        RECURRENCES,
        TOTALS,
        SEQUENCES,
        REASONS,
        CORRECTIONS,
        REJECTIONS,
        OMISSIONS,
        EXCEPTIONS,
        VALUE_WORDS,
        AND_A_HALF,
        GENERIC_WORDS,
        OF,
        UNITS,
        PERSONS,
        IDIOMS,
        NAMERS,
        PARTICLES,
        OBJECT_MARKERS,
        POSTPOSITIONS,
        POSSESSIVES,
        EXITS
    }

    /**
     * The lists that describe the form of a sentence. Their words, such as "add" and "remove", can distinguish intents, so
     * {@link #isInAnyList} ignores them.
     */
    private static final Set<WordList> ANALYSIS_LISTS = EnumSet.range(WordList.QUESTIONS, WordList.POSSESSIVES);

    /** Two words with opposite meanings. Each pair is listed in both orders. */
    record Opposites(PhraseSet word, PhraseSet opposite) {}

    private final List<Opposites> opposites = new ArrayList<>();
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
        // For a language without phrases, the English "stop" and "help" are better than nothing.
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
        for (String pair : list("opposites")) {
            List<PhraseSet> both = Stream.of(pair.split(">", 2))
                    .map(word -> new PhraseSet(List.of(split(word))))
                    .toList();
            opposites.add(new Opposites(both.getFirst(), both.getLast()));
            opposites.add(new Opposites(both.getLast(), both.getFirst()));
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

    TokenizedUtterance splitWithEmoji(String text) {
        return tokenizer.splitWithEmoji(text);
    }

    PhraseSet phrases(WordList list) {
        return requireNonNull(phrases.get(list));
    }

    boolean writesCompoundsAsOneWord() {
        return "yes".equals(words.get("compounds"));
    }

    List<Opposites> opposites() {
        return opposites;
    }

    boolean is(WordList list, String form) {
        return phrases(list).has(form);
    }

    /** Whether a word says nothing about the topic, such as "the", "would" or "please". */
    boolean isFunctionWord(String form) {
        return is(WordList.FUNCTION_WORDS, form)
                || is(WordList.ARTICLES, form)
                || is(WordList.PREPOSITIONS, form)
                || is(WordList.CONJUNCTIONS, form)
                || is(WordList.COURTESIES, form)
                || is(WordList.NEGATIONS, form);
    }

    /** Whether the word occurs in any list other than those that describe the form of a sentence. */
    boolean isInAnyList(String form) {
        return allWords.contains(form);
    }

    /** Whether the word is by itself an entry of a list that describes the form of a sentence. */
    boolean describesForm(String form) {
        return ANALYSIS_LISTS.stream().anyMatch(list -> is(list, form));
    }

    /** Returns the index after the longest phrase of the lists that starts at the word, or the word's own index. */
    int skip(TokenizedUtterance utterance, int at, WordList... lists) {
        return Stream.of(lists)
                .mapToInt(list -> phrases(list).skip(utterance, at))
                .reduce(at, Math::max);
    }

    /** Returns the index of the first word from {@code at} on that is not in a phrase of the lists. */
    int skipAll(TokenizedUtterance utterance, int at, WordList... lists) {
        int next = skip(utterance, at, lists);
        return next == at ? at : skipAll(utterance, next, lists);
    }

    /** Returns the indexes of the words that are part of a phrase in one of the lists. */
    BitSet wordsIn(TokenizedUtterance utterance, WordList... lists) {
        var words = new BitSet();
        Stream.of(lists).forEach(list -> words.or(phrases(list).wordsIn(utterance)));
        return words;
    }

    /** Returns the phrases for one of Amazon's standard intents, or an empty list for any other intent. */
    List<TokenizedUtterance> phrasesOf(String intent) {
        return split(entries(intents, intent));
    }

    Optional<String> firstPhraseOf(String intent) {
        return entries(intents, intent).stream().findFirst();
    }

    private Set<String> standardIntents() {
        return intents.keySet();
    }

    /**
     * Whether the utterance is a phrase of any standard intent, such as "skip" or "go back", even if the model lacks
     * that intent.
     */
    boolean namesAStandardIntent(TokenizedUtterance utterance) {
        return new FillerWords(this)
                .keys(utterance)
                .anyMatch(key -> standardIntents().stream()
                        .anyMatch(intent -> standardIntentPhrases(intent).has(key)));
    }

    PhraseSet standardIntentPhrases(String intent) {
        return standard.computeIfAbsent(intent, name -> new PhraseSet(phrasesOf(name)));
    }

    /** Whether the utterance only asks for a moment, or shows that the user missed the question. */
    boolean isAside(TokenizedUtterance utterance) {
        return new FillerWords(this).keys(utterance).anyMatch(phrases(WordList.ASIDES)::has);
    }

    /** Whether the utterance contains a negation or an expression of doubt. */
    boolean hasNegationOrDoubt(TokenizedUtterance utterance) {
        return phrases(WordList.NEGATIONS).occurIn(utterance)
                || phrases(WordList.DOUBTS).occurIn(utterance);
    }

    /** Returns the entries of any list in the file, as they are written there. */
    List<String> list(String name) {
        return entries(words, name);
    }

    /** Parses a list whose entries have the form {@code from>to}. */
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
