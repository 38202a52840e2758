package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Parses one line of a grammar. The notation is described in {@code docs/reference/built-in-types.md}. */
final class GrammarLineParser {
    private static final Pattern SYMBOL = Pattern.compile(
            "->|\"[^\"]+\"|<[^>]+>|[=*]-?[0-9.]+|@[a-z-]+|[()\\[\\]|+_!]|[^\\s()\\[\\]|+_!<=*@\"]+|\\S");
    private static final Pattern REFERENCE = Pattern.compile("<(\\S+)(?: (\\d+)\\.\\.(\\d+))?>");
    private static final List<String> ENDINGS = List.of("", "|", ")", "]", "->");

    private final Deque<String> symbols = new ArrayDeque<>();
    private final GrammarVocabulary vocabulary;
    private final Function<String, GrammarPattern> rules;

    GrammarLineParser(String line, GrammarVocabulary vocabulary, Function<String, GrammarPattern> rules) {
        SYMBOL.matcher(line).results().map(MatchResult::group).forEach(symbols::add);
        this.vocabulary = vocabulary;
        this.rules = rules;
    }

    static GrammarPattern literal(String text, GrammarVocabulary vocabulary) {
        return SequencePattern.of(TextTokenizer.tokenize(text).stream()
                .map(token -> token.isDigits()
                        ? literalDigits(token.text())
                        : new WordPattern(vocabulary.add(text.substring(token.start(), token.end()))))
                .toList());
    }

    GrammarPattern parse() {
        GrammarPattern pattern = parseChoice();
        if (symbols.isEmpty()) {
            return pattern;
        }
        expect("->");
        ParsedValue stated = ParsedValue.EMPTY;
        while (!symbols.isEmpty()) {
            ValueField field = ValueField.fromGrammarName(symbols.remove());
            stated = stated.plus(
                    ParsedValue.of(field, peek().startsWith("=") ? number(symbols.remove()) : BigDecimal.ZERO));
        }
        return adding(pattern, stated);
    }

    private GrammarPattern parseChoice() {
        List<GrammarPattern> options = new ArrayList<>(List.of(parseSequence()));
        while (peek().equals("|")) {
            symbols.remove();
            options.add(parseSequence());
        }
        return options.size() == 1 ? options.getFirst() : ChoicePattern.of(options);
    }

    private GrammarPattern parseSequence() {
        List<GrammarPattern> parts = new ArrayList<>();
        do {
            parts.add(parseSuffixes(parseElement(nextSymbol())));
        } while (!ENDINGS.contains(peek()));
        return SequencePattern.of(parts);
    }

    private String nextSymbol() {
        if (ENDINGS.contains(peek())) {
            throw new IllegalArgumentException("Expected a word or a rule before '" + peek() + "'");
        }
        return symbols.remove();
    }

    private GrammarPattern parseElement(String symbol) {
        return switch (symbol.charAt(0)) {
            case '(' -> parseEnclosed(")");
            case '[' -> ChoicePattern.of(List.of(parseEnclosed("]"), SequencePattern.EMPTY));
            case '_' -> ZeroWidthPattern.GLUED;
            case '!' -> new NegativeLookaheadPattern(parseElement(nextSymbol()));
            case '<' -> parseReference(symbol);
            case '"' -> literal(symbol.substring(1, symbol.length() - 1), vocabulary);
            default -> literal(symbol, vocabulary);
        };
    }

    private GrammarPattern parseSuffixes(GrammarPattern pattern) {
        if (symbols.isEmpty() || "=*@+".indexOf(peek().charAt(0)) < 0) {
            return pattern;
        }
        String suffix = symbols.remove();
        return parseSuffixes(
                switch (suffix.charAt(0)) {
                    case '=' -> adding(pattern, ParsedValue.of(ValueField.VALUE, number(suffix)));
                    case '*' -> scaling(pattern, number(suffix));
                    case '@' -> new ConvertingPattern(pattern, GrammarConversions.named(suffix.substring(1)));
                    default -> new RepetitionPattern(pattern);
                });
    }

    private GrammarPattern parseEnclosed(String closing) {
        GrammarPattern pattern = parseChoice();
        expect(closing);
        return pattern;
    }

    private GrammarPattern parseReference(String symbol) {
        var parts = REFERENCE.matcher(symbol);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Expected <rule> or <rule 1..9>, but found " + symbol);
        }
        GrammarPattern rule = rules.apply(parts.group(1));
        return parts.group(2) == null
                ? rule
                : new NumberRangePattern(rule, new BigDecimal(parts.group(2)), new BigDecimal(parts.group(3)));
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

    /** Matches digits that are part of a name, as in "1月". These digits add nothing to the parsed value. */
    private static GrammarPattern literalDigits(String digits) {
        BigDecimal value = new BigDecimal(digits);
        return new ConvertingPattern(
                new NumberRangePattern(new DigitsPattern(1, 4, false), value, value), parsed -> ParsedValue.EMPTY);
    }

    static GrammarPattern adding(GrammarPattern pattern, ParsedValue stated) {
        return new ConvertingPattern(pattern, parsed -> parsed.plus(stated));
    }

    private static GrammarPattern scaling(GrammarPattern pattern, BigDecimal factor) {
        return new ConvertingPattern(pattern, parsed -> parsed.times(factor));
    }

    private static BigDecimal number(String suffix) {
        return new BigDecimal(suffix.substring(1));
    }
}
