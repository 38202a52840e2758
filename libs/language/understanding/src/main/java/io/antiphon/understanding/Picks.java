package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.ValueReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a reply as the choice of one item of a list. It is one only if it says nothing else. */
record Picks(Language language, Locale locale) {

    /**
     * Gives the item's index.
     *
     * @param items each with its title and synonyms
     */
    Optional<Integer> among(List<List<String>> items, String text, Situation situation) {
        Utterance reply = language.split(text);
        Optional<Integer> named =
                only(items, name -> name.size() > 0 && name.key().equals(reply.key()));
        if (named.isPresent() || language.isReserved(reply) || language.isAside(reply)) {
            return named;
        }
        List<Word> content = content(reply, true);
        if (content.isEmpty()) {
            // "One" is padding in "the red one", and a number by itself.
            return byPosition(content(reply, false), text, items.size(), situation);
        }
        String key = content.stream().map(Word::form).collect(Collectors.joining());
        return only(
                        items,
                        name -> content(name, true).stream()
                                .map(Word::form)
                                .collect(Collectors.joining())
                                .equals(key))
                .or(() -> language.is(Language.WordList.LAST, key) && !items.isEmpty()
                        ? Optional.of(items.size() - 1)
                        : byPosition(content, text, items.size(), situation))
                .or(() -> only(
                        items,
                        name -> name.key().contains(key)
                                && content.stream()
                                        .allMatch(word ->
                                                name.forms(0, name.size()).contains(word.form()))));
    }

    private Optional<Integer> byPosition(List<Word> content, String text, int size, Situation situation) {
        return ValueReader.of(locale)
                .find(text, Set.of(BuiltInType.ORDINAL, BuiltInType.NUMBER), situation.now())
                .stream()
                .filter(mention -> !content.isEmpty()
                        && mention.start() <= content.getLast().start()
                        && mention.end() >= content.getLast().end())
                .filter(mention -> content.stream()
                        .allMatch(word ->
                                word.start() >= mention.start() || language.is(Language.WordList.PICKING, word.form())))
                .filter(mention -> mention.value().matches("\\d{1,3}"))
                .map(mention -> Integer.parseInt(mention.value()) - 1)
                .findFirst()
                .filter(index -> index >= 0 && index < size);
    }

    private Optional<Integer> only(List<List<String>> items, Predicate<Utterance> fits) {
        List<Integer> found = IntStream.range(0, items.size())
                .filter(i -> items.get(i).stream().map(language::split).anyMatch(fits))
                .boxed()
                .toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    private List<Word> content(Utterance utterance, boolean lessPicking) {
        var content = new ArrayList<Word>();
        for (int at = 0; at < utterance.size(); ) {
            int from = at;
            at = Stream.of(
                            Language.WordList.LEAD_INS,
                            Language.WordList.OPENERS,
                            Language.WordList.COURTESIES,
                            Language.WordList.HESITATIONS,
                            Language.WordList.PICKING)
                    .filter(list -> lessPicking || list != Language.WordList.PICKING)
                    .mapToInt(list -> language.phrases(list).skip(utterance, from))
                    .reduce(language.isFunctionWord(utterance.form(at)) ? at + 1 : at, Math::max);
            if (at == from) {
                content.add(utterance.words().get(at++));
            }
        }
        return content;
    }
}
