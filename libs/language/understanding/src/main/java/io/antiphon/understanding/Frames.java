package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import java.util.List;
import java.util.Optional;

/** Weighs the samples that a sentence fits only with values that no list has, as "play {song}" fits much. */
final class Frames {

    // What a fit adds to its intent's log odds.
    private static final double STRONG = 4;
    private static final double WEAK = 1.5;

    private static final int LONGEST_AFTER_CONTENT = 5;
    private static final int LONGEST_AFTER_FUNCTION_WORDS = 2;
    private static final int LONGEST_BARE_NAME = 3;

    private final List<Fit> fits;
    private final Utterance utterance;
    private final Lexicon lexicon;

    Frames(List<Fit> fits, Sentence sentence, Lexicon lexicon) {
        this.fits = fits;
        this.utterance = sentence.utterance();
        this.lexicon = lexicon;
    }

    /** "Search for {query}" is an exact match whatever the query, unless another sample explains more. */
    Optional<Fit> query() {
        return fits.stream().findFirst().filter(fit -> isQuery(fit) && hasContent(fit));
    }

    double bias(IntentDefinition intent) {
        return fits.stream()
                .filter(fit -> fit.isOf(intent))
                .mapToDouble(fit -> isClean(fit) ? (hasContent(fit) ? STRONG : WEAK) : (hasContent(fit) ? WEAK : 0))
                .max()
                .orElse(0);
    }

    /** Whether the sentence is a sample of the intent with nothing but new values in it. */
    boolean vouchFor(IntentDefinition intent) {
        return fits.stream().anyMatch(fit -> fit.isOf(intent) && isClean(fit));
    }

    /**
     * A sample that is a slot alone fits anything, so it only gets what no intent wants.
     *
     * @param catchAll whether a custom type may do so, which is how skills without a fallback intent get free text
     */
    Optional<Fit> bare(boolean catchAll) {
        return fits.stream()
                .filter(fit -> fit.literal().isEmpty() && fit.unlisted().size() == 1)
                .filter(fit -> switch (SlotKind.of(
                        fit.unlisted().getFirst().slot().type())) {
                    case QUERY -> true;
                    case NAME -> unlistedLength(fit) <= LONGEST_BARE_NAME && isNovel(fit);
                    case CUSTOM, FORMATTED -> catchAll;
                })
                .findFirst();
    }

    private boolean isClean(Fit fit) {
        return !fit.literal().isEmpty()
                && (isQuery(fit)
                        || (isNovel(fit)
                                && unlistedLength(fit)
                                        <= fit.unlisted().size()
                                                * (hasContent(fit)
                                                        ? LONGEST_AFTER_CONTENT
                                                        : LONGEST_AFTER_FUNCTION_WORDS)));
    }

    private boolean isNovel(Fit fit) {
        return fit.unlisted().stream()
                .map(fill -> utterance.forms(fill.from(), fill.to()))
                .allMatch(forms -> forms.stream().anyMatch(lexicon::isNovel)
                        && forms.stream()
                                .allMatch(form -> lexicon.isNovel(form)
                                        || lexicon.language().isFunctionWord(form)));
    }

    private int unlistedLength(Fit fit) {
        Phrases articles = lexicon.language().phrases(Language.WordList.ARTICLES);
        return fit.unlisted().stream()
                .mapToInt(fill ->
                        utterance.length(Math.min(fill.to(), articles.skip(utterance, fill.from())), fill.to()))
                .sum();
    }

    private boolean hasContent(Fit fit) {
        return fit.literal().stream().anyMatch(form -> !lexicon.language().isFunctionWord(form));
    }

    private static boolean isQuery(Fit fit) {
        return fit.unlisted().stream().allMatch(fill -> SlotKind.of(fill.slot().type()) == SlotKind.QUERY);
    }
}
