package io.antiphon.understanding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the skill's invocation name in sentences such as "open pizza place", "ask pizza place for a margherita" and
 * "order a margherita from pizza place".
 */
final class InvocationMatcher {

    /**
     * A use of the skill's invocation name.
     *
     * @param requests the possible texts of the request to the skill, with the most likely first. Empty if the user
     *     only opens the skill
     * @param explicit whether the user said more than the name
     */
    record Invocation(List<String> requests, boolean explicit) {}

    private final PhraseSet name;
    private final LanguageWordLists language;
    private final FillerWords fillers;

    InvocationMatcher(String invocationName, LanguageWordLists language) {
        this.name = new PhraseSet(List.of(language.split(invocationName)));
        this.language = language;
        this.fillers = new FillerWords(language);
    }

    Optional<Invocation> find(TokenizedUtterance utterance) {
        return IntStream.range(0, utterance.size())
                .filter(from -> name.skip(utterance, from) > from)
                .mapToObj(from -> matchAroundName(utterance, from, name.skip(utterance, from)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Invocation> matchAroundName(TokenizedUtterance utterance, int from, int to) {
        int article = language.phrases(LanguageWordLists.WordList.ARTICLES).skipBack(utterance, from);
        int verb = language.phrases(LanguageWordLists.WordList.INVOKING_VERBS).skipBack(utterance, article);
        int rest = language.phrases(LanguageWordLists.WordList.INVOKING_ENDINGS).skip(utterance, to);
        boolean leads = fillers.starts(utterance).contains(verb);
        if (fillers.ends(utterance).contains(rest)) {
            int link =
                    language.phrases(LanguageWordLists.WordList.INVOKING_LINKS).skipBack(utterance, article);
            if (leads) {
                return Optional.of(new Invocation(List.of(), verb < article || rest > to));
            }
            return link > 0 && link < article
                    ? Optional.of(new Invocation(
                            List.of(utterance
                                    .text()
                                    .substring(0, utterance.words().get(link).start())),
                            true))
                    : Optional.empty();
        }
        int request = language.phrases(LanguageWordLists.WordList.CONNECTIVES).skip(utterance, rest);
        boolean addressed = verb < article
                || rest > to
                || utterance.separatorBefore(rest).contains(",")
                || (request > rest && utterance.words().get(rest).isUnspaced());
        if (!leads || !addressed) {
            return Optional.empty();
        }
        // Authors write samples both with and without the connective, so both texts are tried.
        return Optional.of(new Invocation(
                IntStream.of(request, rest)
                        .distinct()
                        .filter(at -> at < utterance.size())
                        .mapToObj(utterance::textFrom)
                        .toList(),
                true));
    }
}
