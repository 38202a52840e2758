package io.antiphon.builtintypes;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Parses one line of a grammar. The notation is described in {@code docs/reference/built-in-types.md}. */
final class PhraseParser {
    private static final Pattern SYMBOL =
            Pattern.compile("->|\"[^\"]+\"|<[^>]+>|[=*]-?[0-9.]+|@[a-z-]+|[()\\[\\]|+_]|[^\\s()\\[\\]|+_<=*@\"]+|\\S");
    private static final Pattern REFERENCE = Pattern.compile("<(\\S+)(?: (\\d+)\\.\\.(\\d+))?>");
    private static final List<String> ENDINGS = List.of("", "|", ")", "]", "->");

    private final Deque<String> symbols = new ArrayDeque<>();
    private final Vocabulary vocabulary;
    private final Function<String, Phrase> rules;

    PhraseParser(String line, Vocabulary vocabulary, Function<String, Phrase> rules) {
        SYMBOL.matcher(line).results().map(MatchResult::group).forEach(symbols::add);
        this.vocabulary = vocabulary;
        this.rules = rules;
    }

    static Phrase literal(String text, Vocabulary vocabulary) {
        return Sequence.of(Tokenizer.split(text).stream()
                .map(token -> token.isDigits()
                        ? typed(token.text())
                        : new Word(vocabulary.add(text.substring(token.start(), token.end()))))
                .toList());
    }

    Phrase parse() {
        Phrase phrase = choice();
        if (symbols.isEmpty()) {
            return phrase;
        }
        expect("->");
        Reading said = Reading.NOTHING;
        while (!symbols.isEmpty()) {
            Field field = Field.named(symbols.remove());
            said = said.plus(Reading.of(field, peek().startsWith("=") ? number(symbols.remove()) : BigDecimal.ZERO));
        }
        return adding(phrase, said);
    }

    private Phrase choice() {
        List<Phrase> options = new ArrayList<>(List.of(sequence()));
        while (peek().equals("|")) {
            symbols.remove();
            options.add(sequence());
        }
        return options.size() == 1 ? options.getFirst() : Choice.of(options);
    }

    private Phrase sequence() {
        List<Phrase> parts = new ArrayList<>();
        while (!ENDINGS.contains(peek())) {
            parts.add(withSuffixes(element(symbols.remove())));
        }
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("Expected a word or a rule before '" + peek() + "'");
        }
        return Sequence.of(parts);
    }

    private Phrase element(String symbol) {
        return switch (symbol.charAt(0)) {
            case '(' -> enclosed(")");
            case '[' -> Choice.of(List.of(enclosed("]"), Sequence.EMPTY));
            case '_' -> Position.GLUED;
            case '<' -> reference(symbol);
            case '"' -> literal(symbol.substring(1, symbol.length() - 1), vocabulary);
            default -> literal(symbol, vocabulary);
        };
    }

    private Phrase withSuffixes(Phrase phrase) {
        if (symbols.isEmpty() || "=*@+".indexOf(peek().charAt(0)) < 0) {
            return phrase;
        }
        String suffix = symbols.remove();
        return withSuffixes(
                switch (suffix.charAt(0)) {
                    case '=' -> adding(phrase, Reading.of(Field.VALUE, number(suffix)));
                    case '*' -> scaling(phrase, number(suffix));
                    case '@' -> new Converted(phrase, Conversions.named(suffix.substring(1)));
                    default -> new Repetition(phrase);
                });
    }

    private Phrase enclosed(String closing) {
        Phrase phrase = choice();
        expect(closing);
        return phrase;
    }

    private Phrase reference(String symbol) {
        var parts = REFERENCE.matcher(symbol);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Expected <rule> or <rule 1..9>, but found " + symbol);
        }
        Phrase rule = rules.apply(parts.group(1));
        return parts.group(2) == null
                ? rule
                : new Ranged(rule, new BigDecimal(parts.group(2)), new BigDecimal(parts.group(3)));
    }

    private void expect(String symbol) {
        if (!peek().equals(symbol)) {
            throw new IllegalArgumentException("Expected '" + symbol + "', but found '" + peek() + "'");
        }
        symbols.remove();
    }

    private String peek() {
        return symbols.isEmpty() ? "" : symbols.element();
    }

    /** Digits that are part of a name, as in "1月", and say nothing themselves. */
    private static Phrase typed(String digits) {
        BigDecimal value = new BigDecimal(digits);
        return new Converted(new Ranged(new DigitRun(1, 4, false), value, value), reading -> Reading.NOTHING);
    }

    static Phrase adding(Phrase phrase, Reading said) {
        return new Converted(phrase, reading -> reading.plus(said));
    }

    private static Phrase scaling(Phrase phrase, BigDecimal factor) {
        return new Converted(phrase, reading -> reading.times(factor));
    }

    private static BigDecimal number(String suffix) {
        return new BigDecimal(suffix.substring(1));
    }
}
