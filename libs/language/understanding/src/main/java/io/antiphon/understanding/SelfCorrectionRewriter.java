package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites a sentence in which the user corrects a value, so that only the intended value remains. "Order five, no, four
 * tickets" becomes "order four tickets".
 */
final class SelfCorrectionRewriter {

    /** A longer run of unknown words beside a "no" is more likely a text that the user dictates. */
    private static final int LONGEST_UNLISTED_VALUE = 4;

    private record Replacement(int start, int end, String text) {}

    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance utterance;
    private final SkillVocabulary vocabulary;
    private final LanguageWordLists language;

    private SelfCorrectionRewriter(UtteranceWithSlotValues sentence, SkillVocabulary vocabulary) {
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.vocabulary = vocabulary;
        this.language = vocabulary.language();
    }

    /** Returns the text with its first correction applied, or empty if it has none. */
    static Optional<String> rewrite(UtteranceWithSlotValues sentence, SkillVocabulary vocabulary) {
        var rewriter = new SelfCorrectionRewriter(sentence, vocabulary);
        return IntStream.range(1, sentence.size())
                .mapToObj(rewriter::correctionAt)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> correctionAt(int marker) {
        if (utterance.quotedWords().get(marker)) {
            return Optional.empty();
        }
        int afterHesitation = language.skipAll(utterance, marker, WordList.HESITATIONS);
        int repair = language.skipAll(utterance, marker, WordList.CORRECTIONS, WordList.HESITATIONS);
        if (repair == utterance.size()) {
            return Optional.empty();
        }
        if (repair == afterHesitation) {
            return correctionByHesitation(marker, repair);
        }
        return isCorrection(marker, repair)
                ? replaceValues(marker, repair).or(() -> replaceWords(marker, repair))
                : Optional.empty();
    }

    /** A hesitation between two values of one kind corrects the first, as in "in the office, uh, in the kitchen". */
    private Optional<String> correctionByHesitation(int marker, int repair) {
        // A hesitation that no sample has is not among the words, but is still in the text between them.
        boolean hesitates =
                repair > marker || utterance.separatorBefore(marker).chars().anyMatch(Character::isLetter);
        if (!hesitates || !Clause.hasBreakBefore(utterance, marker)) {
            return Optional.empty();
        }
        int latestStart = language.skipAll(utterance, repair, WordList.PREPOSITIONS, WordList.ARTICLES);
        List<KnownSlotValue> values = sentence.sureValuesAndQuantities();
        Set<String> typesBefore = values.stream()
                .filter(value -> value.to() == marker)
                .map(KnownSlotValue::type)
                .collect(Collectors.toSet());
        if (values.stream()
                .anyMatch(value ->
                        value.from() >= repair && value.from() <= latestStart && typesBefore.contains(value.type()))) {
            return replaceValues(marker, repair);
        }
        return utterance.isCapitalized(marker - 1) && utterance.isCapitalized(repair)
                ? replaceWords(marker, repair)
                : Optional.empty();
    }

    /**
     * In Spanish, "cinco, no cuatro" rejects four, and only "cinco, no, cuatro" corrects five. In English, "ham, no onions" leaves
     * the onions out, but "five no four" is a correction.
     */
    private boolean isCorrection(int marker, int repair) {
        boolean beforeQuantity = sentence.quantities().stream().anyMatch(value -> value.from() == repair);
        int negated = beforeQuantity
                ? language.skip(utterance, marker, WordList.REJECTIONS)
                : language.skip(utterance, marker, WordList.REJECTIONS, WordList.OMISSIONS);
        return negated < repair || Clause.hasBreakBefore(utterance, repair);
    }

    /** Puts each value after the marker in the place of the nearest earlier value of its type. */
    private Optional<String> replaceValues(int marker, int repair) {
        var replacements = new ArrayList<Replacement>();
        int at = repair;
        int rest = repair;
        while (at < utterance.size()) {
            Optional<ValuePair> pair = pairAt(at, marker)
                    .filter(found -> replacements.stream()
                            .noneMatch(done ->
                                    done.start() < utterance.end(found.old().to() - 1)
                                            && utterance.start(found.old().from()) < done.end()));
            if (pair.isPresent()) {
                replacements.add(replacementFor(pair.get()));
                at = rest = pair.get().corrected().to();
            } else if (utterance.forms(0, marker).contains(utterance.form(at))) {
                rest = ++at;
            } else if (replacements.isEmpty() && language.isFunctionWord(utterance.form(at))) {
                rest = ++at;
            } else {
                break;
            }
        }
        if (replacements.isEmpty()) {
            return Optional.empty();
        }
        var text = new StringBuilder(utterance.text().substring(0, utterance.end(marker - 1)));
        replacements.sort(Comparator.comparingInt(Replacement::start));
        replacements.reversed().forEach(each -> text.replace(each.start(), each.end(), each.text()));
        return Optional.of(text + utterance.text().substring(utterance.end(rest - 1)));
    }

    private record ValuePair(KnownSlotValue old, KnownSlotValue corrected) {}

    private Optional<ValuePair> pairAt(int at, int marker) {
        List<KnownSlotValue> all = Stream.concat(sentence.values().stream(), sentence.quantities().stream())
                .toList();
        return all.stream()
                .filter(corrected -> corrected.from() == at && !isFunctionWords(corrected))
                .flatMap(corrected -> all.stream()
                        .filter(old ->
                                old.to() <= marker && old.type().equals(corrected.type()) && !isFunctionWords(old))
                        .filter(old -> !(old.doubtful() && corrected.doubtful()) || old.to() == marker)
                        .filter(old -> old.isPartOfDay() == corrected.isPartOfDay())
                        .map(old -> new ValuePair(old, corrected)))
                .max(Comparator.comparingInt(
                                (ValuePair pair) -> pair.corrected().to())
                        .thenComparing(pair -> !isInsideLongerValue(pair.old()))
                        .thenComparingInt(pair -> pair.old().to())
                        .thenComparingInt(pair -> -pair.old().from()));
    }

    /** "At 7 pm, no, at 8" changes only the number, and "at half past six, no, seven" keeps only the preposition. */
    private Replacement replacementFor(ValuePair pair) {
        KnownSlotValue old = withoutFunctionWords(pair.old());
        KnownSlotValue corrected = withoutFunctionWords(pair.corrected());
        if (numberAt(corrected.from())
                .filter(number -> number.to() == pair.corrected().to())
                .isPresent()) {
            old = numberAt(old.from())
                    .filter(number -> hasOnlyUnitsAfter(number, pair.old().to()))
                    .orElse(old);
        } else if (corrected.from() > pair.corrected().from()) {
            old = pair.old();
            corrected = pair.corrected();
        }
        return new Replacement(
                utterance.start(old.from()),
                utterance.end(old.to() - 1),
                utterance.text().substring(utterance.start(corrected.from()), utterance.end(corrected.to() - 1)));
    }

    private boolean hasOnlyUnitsAfter(KnownSlotValue number, int end) {
        return IntStream.range(number.to(), end)
                .noneMatch(at -> numberAt(at).isPresent()
                        || language.phrases(WordList.VALUE_WORDS).startsAt(utterance, at));
    }

    private Optional<KnownSlotValue> numberAt(int at) {
        return sentence.quantities().stream()
                .filter(value -> value.is(BuiltInType.NUMBER) && value.from() == at && !value.doubtful())
                .findFirst();
    }

    private KnownSlotValue withoutFunctionWords(KnownSlotValue value) {
        int from = value.from();
        while (value.formatted() != null
                && from < value.to() - 1
                && numberAt(from).isEmpty()
                && language.is(WordList.PREPOSITIONS, utterance.form(from))) {
            from = Math.min(value.to() - 1, language.skip(utterance, from + 1, WordList.ARTICLES));
        }
        return new KnownSlotValue(value.type(), from, value.to(), value.formatted(), value.doubtful());
    }

    private boolean isInsideLongerValue(KnownSlotValue value) {
        return sentence.quantities().stream()
                .anyMatch(other -> !other.doubtful()
                        && value.from() > withoutFunctionWords(other).from()
                        && value.to() <= other.to());
    }

    private boolean isFunctionWords(KnownSlotValue value) {
        return utterance.forms(value.from(), value.to()).stream().allMatch(language::isFunctionWord);
    }

    /** Corrects a value that no type lists, as in "add milk, no, eggs" and "call the plumber, sorry, the electrician". */
    private Optional<String> replaceWords(int marker, int repair) {
        boolean isSetOff = Clause.hasBreakBefore(utterance, marker)
                || language.skip(utterance, marker, WordList.LEAD_INS) > marker + 1;
        if (!isSetOff && !(utterance.isUnspaced(marker) && repair - marker > 3)) {
            return Optional.empty();
        }
        List<ContentWord> content = ContentWord.of(utterance, language);
        List<List<ContentWord>> earlier = runsOfUnknownWords(
                content.stream().filter(word -> word.to() <= marker).toList());
        List<List<ContentWord>> later = runsOfUnknownWords(
                content.stream().filter(word -> word.from() >= repair).toList());
        if (earlier.isEmpty()
                || later.isEmpty()
                || hasOwnStatement(repair, later.getFirst().getFirst().from())) {
            return Optional.empty();
        }
        List<ContentWord> corrected = later.getFirst();
        // A name replaces a name.
        List<ContentWord> old = earlier.reversed().stream()
                .filter(run -> isCapitalized(run) == isCapitalized(corrected))
                .findFirst()
                .orElse(earlier.getLast());
        if (Math.max(length(old), length(corrected)) > LONGEST_UNLISTED_VALUE) {
            return Optional.empty();
        }
        // If the correction repeats an earlier word, the sentence starts again from that word.
        int repeated = utterance.isUnspaced(repair)
                ? -1
                : utterance.forms(0, old.getLast().to()).lastIndexOf(utterance.form(repair));
        int from = repeated >= 0 ? repeated : withArticle(old.getFirst().from());
        int correctedEnd = corrected.getLast().to();
        boolean continues = content.stream().anyMatch(word -> word.from() >= correctedEnd);
        String text = utterance.text();
        String tail = continues || (utterance.isUnspaced(repair) && correctedEnd < utterance.size())
                ? text.substring(utterance.end(correctedEnd - 1))
                : text.substring(utterance.end(old.getLast().to() - 1), utterance.end(marker - 1));
        return Optional.of(text.substring(0, utterance.start(from))
                + text.substring(utterance.start(repair), utterance.end(correctedEnd - 1))
                + tail);
    }

    /** In "…, sorry, I forgot", the words after the marker are a new statement and not a value. */
    private boolean hasOwnStatement(int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(at -> language.is(WordList.NEGATIONS, utterance.form(at))
                        || (language.is(WordList.FUNCTION_WORDS, utterance.form(at))
                                && !language.is(WordList.POSSESSIVES, utterance.form(at))
                                && !utterance.forms(0, from).contains(utterance.form(at))));
    }

    private int withArticle(int at) {
        return language.phrases(WordList.ARTICLES).skipBack(utterance, at);
    }

    private List<List<ContentWord>> runsOfUnknownWords(List<ContentWord> words) {
        var runs = new ArrayList<List<ContentWord>>();
        words.stream().filter(this::isUnknown).forEach(word -> {
            if (runs.isEmpty()
                    || runs.getLast().getLast().to() < word.from()
                    || Clause.hasBreakBefore(utterance, word.from())
                    || (utterance.isCapitalized(word.from()) && !isCapitalized(runs.getLast()))) {
                runs.add(new ArrayList<>());
            }
            runs.getLast().add(word);
        });
        return runs;
    }

    private boolean isCapitalized(List<ContentWord> run) {
        return utterance.isCapitalized(run.getFirst().from());
    }

    /** Whether the word belongs to no sample and to no number or date. */
    private boolean isUnknown(ContentWord word) {
        return utterance.forms(word.from(), word.to()).stream().anyMatch(vocabulary::isNovel)
                && language.skip(utterance, word.from(), WordList.CANCELLATIONS) == word.from()
                && sentence.quantities().stream()
                        .noneMatch(value -> !value.doubtful() && value.overlaps(word.from(), word.to()));
    }

    private int length(List<ContentWord> run) {
        return utterance.wordCount(run.getFirst().from(), run.getLast().to());
    }
}
