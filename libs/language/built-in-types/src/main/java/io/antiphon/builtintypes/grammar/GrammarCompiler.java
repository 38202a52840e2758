package io.antiphon.builtintypes.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compiles the grammar rules of one locale into patterns, each rule when it is first requested. It is not thread-safe,
 * and is discarded after loading.
 */
public final class GrammarCompiler {
    private final GrammarFiles source;
    private final IcuWordLists icu;
    private final WrittenNumberPattern numeral;
    private final GrammarVocabulary vocabulary = new GrammarVocabulary();
    private final Map<String, GrammarPattern> compiled = new HashMap<>();
    private final Set<String> startedRules = new HashSet<>();

    public GrammarCompiler(GrammarFiles source, LocaleConventions conventions) {
        this.source = source;
        this.icu = new IcuWordLists(conventions);
        this.numeral = new WrittenNumberPattern(conventions.usesDecimalComma());
        compiled.put("numeral", numeral);
        compiled.put("digits", new DigitsPattern(1, DigitsPattern.MAX_LENGTH, false));
        compiled.put("digit-string", new DigitsPattern(1, DigitsPattern.MAX_LENGTH, true));
        for (int length = 1; length <= 4; length++) {
            compiled.put(length + "-digits", new DigitsPattern(length, length, false));
        }
        compiled.put("not-after-digits", ZeroWidthPattern.NOT_AFTER_DIGITS);
        compiled.put("apart", ZeroWidthPattern.APART);
        compiled.put("inside-word", ZeroWidthPattern.INSIDE_WORD);
        compiled.put("capitalized", ZeroWidthPattern.CAPITALIZED);
        compiled.put("from-here", ZeroWidthPattern.FROM_HERE);
        compiled.put("to-here", ZeroWidthPattern.TO_HERE);
    }

    public GrammarPattern rule(String name) {
        GrammarPattern rule = compiled.get(name);
        if (rule == null) {
            if (!startedRules.add(name)) {
                throw new IllegalArgumentException("<" + name + "> refers to itself; repeat with + instead");
            }
            GrammarPattern body =
                    ChoicePattern.of(name.startsWith("icu-") ? icuAlternatives(name) : fileAlternatives(name));
            rule = new NamedRulePattern(compiled.size(), body, body.firstWords());
            compiled.put(name, rule);
        }
        return rule;
    }

    public GrammarTermReader termReader() {
        FirstWordSet parts = rule("compound-part").firstWords();
        FirstWordSet misspelt = rule("often-misspelt").firstWords();
        return new GrammarTermReader(
                vocabulary,
                new CompoundWordSplitter(vocabulary.spellings(parts.words())),
                new MisspellingIndex(vocabulary.spellings(misspelt.words())),
                numeral);
    }

    private List<GrammarPattern> icuAlternatives(String name) {
        return icu.wordsForRule(name).entrySet().stream()
                .map(entry -> GrammarLineParser.adding(
                        GrammarLineParser.literal(entry.getKey(), vocabulary),
                        ParsedValue.of(ValueField.VALUE, entry.getValue())))
                .filter(pattern -> !pattern.firstWords().optional())
                .toList();
    }

    private List<GrammarPattern> fileAlternatives(String name) {
        List<GrammarFiles.Line> lines = source.rules().get(name);
        if (lines == null) {
            throw new IllegalArgumentException("No grammar file defines <" + name + ">");
        }
        return lines.stream().map(this::parse).toList();
    }

    private GrammarPattern parse(GrammarFiles.Line line) {
        try {
            return new GrammarLineParser(line.text(), vocabulary, this::rule).parse();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(line.place() + ": " + e.getMessage(), e);
        }
    }
}
