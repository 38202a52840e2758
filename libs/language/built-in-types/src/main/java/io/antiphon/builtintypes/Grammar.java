package io.antiphon.builtintypes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compiles the rules of one locale, each when it is first asked for. It is used by one thread and then dropped. */
final class Grammar {
    private final GrammarSource source;
    private final IcuPhrases icu;
    private final Numeral numeral;
    private final Vocabulary vocabulary = new Vocabulary();
    private final Map<String, Phrase> compiled = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    Grammar(GrammarSource source, Dialect dialect) {
        this.source = source;
        this.icu = new IcuPhrases(dialect);
        this.numeral = new Numeral(dialect.decimalComma());
        compiled.put("numeral", numeral);
        compiled.put("digits", new DigitRun(1, DigitRun.LONGEST, false));
        compiled.put("digit-string", new DigitRun(1, DigitRun.LONGEST, true));
        for (int length = 1; length <= 4; length++) {
            compiled.put(length + "-digits", new DigitRun(length, length, false));
        }
        compiled.put("not-after-digits", Position.NOT_AFTER_DIGITS);
        compiled.put("apart", Position.APART);
        compiled.put("inside-word", Position.INSIDE_WORD);
        compiled.put("from-here", Position.FROM_HERE);
        compiled.put("to-here", Position.TO_HERE);
    }

    Phrase rule(String name) {
        Phrase rule = compiled.get(name);
        if (rule == null) {
            if (!begun.add(name)) {
                throw new IllegalArgumentException("<" + name + "> refers to itself; repeat with + instead");
            }
            Phrase body = Choice.of(name.startsWith("icu-") ? generated(name) : written(name));
            rule = new Rule(compiled.size(), body, body.opening());
            compiled.put(name, rule);
        }
        return rule;
    }

    Lexicon lexicon() {
        Opening parts = rule("compound-part").opening();
        Opening misspelt = rule("often-misspelt").opening();
        return new Lexicon(
                vocabulary,
                new Compounds(vocabulary.spellings(parts.words())),
                new Misspellings(vocabulary.spellings(misspelt.words())),
                numeral);
    }

    private List<Phrase> generated(String name) {
        return icu.named(name).entrySet().stream()
                .map(entry -> PhraseParser.adding(
                        PhraseParser.literal(entry.getKey(), vocabulary), Reading.of(Field.VALUE, entry.getValue())))
                .filter(phrase -> !phrase.opening().optional())
                .toList();
    }

    private List<Phrase> written(String name) {
        List<GrammarSource.Line> lines = source.rules().get(name);
        if (lines == null) {
            throw new IllegalArgumentException("No grammar file defines <" + name + ">");
        }
        return lines.stream().map(this::parse).toList();
    }

    private Phrase parse(GrammarSource.Line line) {
        try {
            return new PhraseParser(line.text(), vocabulary, this::rule).parse();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(line.place() + ": " + e.getMessage(), e);
        }
    }
}
