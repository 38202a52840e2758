package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the user's text to one item of a list. The text counts as a choice only if it says nothing else. */
record ListItemMatcher(LanguageWordLists language, Locale locale) {

    /**
     * Returns the index of the chosen item.
     *
     * @param items the title and synonyms of each item
     */
    Optional<Integer> match(List<List<String>> items, String text, UnderstandingContext context) {
        TokenizedUtterance reply = language.split(text);
        Optional<Integer> named =
                singleMatch(items, name -> name.size() > 0 && name.key().equals(reply.key()));
        if (named.isPresent() || language.hasNegationOrDoubt(reply) || language.isAside(reply)) {
            return named;
        }
        List<UtteranceWord> content = contentWords(reply, true);
        if (content.isEmpty()) {
            // "One" is padding in "the red one", but it is a number when it stands alone.
            return byPosition(contentWords(reply, false), text, items.size(), context);
        }
        String key = content.stream().map(UtteranceWord::form).collect(Collectors.joining());
        return singleMatch(
                        items,
                        name -> contentWords(name, true).stream()
                                .map(UtteranceWord::form)
                                .collect(Collectors.joining())
                                .equals(key))
                .or(() -> language.is(LanguageWordLists.WordList.LAST, key) && !items.isEmpty()
                        ? Optional.of(items.size() - 1)
                        : byPosition(content, text, items.size(), context))
                .or(() -> singleMatch(
                        items,
                        name -> name.key().contains(key)
                                && content.stream()
                                        .allMatch(word ->
                                                name.forms(0, name.size()).contains(word.form()))));
    }

    private Optional<Integer> byPosition(
            List<UtteranceWord> content, String text, int size, UnderstandingContext context) {
        return BuiltInValueFinder.of(locale)
                .find(text, Set.of(BuiltInType.ORDINAL, BuiltInType.NUMBER), context.now())
                .stream()
                .filter(mention -> !content.isEmpty()
                        && mention.start() <= content.getLast().start()
                        && mention.end() >= content.getLast().end())
                .filter(mention -> content.stream()
                        .allMatch(word -> word.start() >= mention.start()
                                || language.is(LanguageWordLists.WordList.PICKING, word.form())))
                .filter(mention -> mention.value().matches("\\d{1,3}"))
                .map(mention -> Integer.parseInt(mention.value()) - 1)
                .findFirst()
                .filter(index -> index >= 0 && index < size);
    }

    private Optional<Integer> singleMatch(List<List<String>> items, Predicate<TokenizedUtterance> test) {
        List<Integer> found = IntStream.range(0, items.size())
                .filter(i -> items.get(i).stream().map(language::split).anyMatch(test))
                .boxed()
                .toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    private List<UtteranceWord> contentWords(TokenizedUtterance utterance, boolean lessPicking) {
        var content = new ArrayList<UtteranceWord>();
        for (int at = 0; at < utterance.size(); ) {
            int from = at;
            at = Stream.of(
                            LanguageWordLists.WordList.LEAD_INS,
                            LanguageWordLists.WordList.OPENERS,
                            LanguageWordLists.WordList.COURTESIES,
                            LanguageWordLists.WordList.HESITATIONS,
                            LanguageWordLists.WordList.PICKING)
                    .filter(list -> lessPicking || list != LanguageWordLists.WordList.PICKING)
                    .mapToInt(list -> language.phrases(list).skip(utterance, from))
                    .reduce(language.isFunctionWord(utterance.form(at)) ? at + 1 : at, Math::max);
            if (at == from) {
                content.add(utterance.words().get(at++));
            }
        }
        return content;
    }
}
