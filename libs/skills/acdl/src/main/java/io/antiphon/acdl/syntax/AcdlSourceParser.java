package io.antiphon.acdl.syntax;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.grammar.AcdlLexer;
import io.antiphon.acdl.grammar.AcdlParser;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses one ACDL file. It stops at the first syntax error, because later errors are usually caused by the first. */
public final class AcdlSourceParser {

    private static final int MAX_FILE_LENGTH = 1_000_000;
    private static final int MAX_TOKEN_LENGTH = 2_000;
    private static final int MAX_BRACKET_DEPTH = 50;
    private static final int MAX_RULE_DEPTH = 600;
    private static final int MAX_EXPECTED_TOKENS = 4;

    private final String path;
    private final CommonTokenStream tokens;

    /**
     * The index of the farthest token that the parser has reached. The parser may fail at the start of a call whose
     * real error is further on, so errors are reported at this token.
     */
    private int farthest;

    private AcdlSourceParser(String path, String text) {
        this.path = path;
        this.tokens = new CommonTokenStream(new AcdlLexer(CharStreams.fromString(text.replaceAll("\r\n?", "\n")))) {
            @Override
            public void consume() {
                super.consume();
                farthest = Math.max(farthest, index());
            }
        };
    }

    /**
     * Parses the text of a file.
     *
     * @throws AcdlCompileException at the first syntax error, or if the file exceeds a limit
     */
    public static AcdlSourceFile parse(String path, String text) {
        if (text.length() > MAX_FILE_LENGTH) {
            throw new AcdlCompileException(
                    new SourcePosition(path, 1, 1),
                    "The file has more than the limit of %d characters.".formatted(MAX_FILE_LENGTH),
                    "Split the file into several files.");
        }
        var parser = new AcdlSourceParser(path, text);
        parser.checkTokens();
        return new DeclarationTreeBuilder(path).build(parser.file());
    }

    private AcdlParser.FileContext file() {
        try {
            return parser(PredictionMode.SLL).file();
        } catch (ParseCancellationException quickModeGaveUp) {
            try {
                return parser(PredictionMode.LL).file();
            } catch (ParseCancellationException e) {
                throw unexpected((RecognitionException) requireNonNull(e.getCause()));
            }
        }
    }

    private AcdlParser parser(PredictionMode mode) {
        tokens.seek(0);
        var parser = new AcdlParser(tokens) {
            @Override
            public void enterRule(ParserRuleContext rule, int state, int index) {
                if (rule.depth() > MAX_RULE_DEPTH) {
                    throw tooDeep(getCurrentToken());
                }
                super.enterRule(rule, state, index);
            }
        };
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(mode);
        return parser;
    }

    /**
     * Rejects invalid tokens and deeply nested brackets before parsing, because the parser's lookahead is slow on deep
     * nesting.
     */
    private void checkTokens() {
        tokens.fill();
        int brackets = 0;
        int angles = 0;
        for (Token token : tokens.getTokens()) {
            String text = token.getText();
            brackets = Math.max(0, brackets + ("([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0));
            angles = "()[]{}&&||".contains(text)
                    ? 0
                    : Math.max(0, angles + (text.equals("<") ? 1 : text.equals(">") ? -1 : 0));
            if (Math.max(brackets, angles) > MAX_BRACKET_DEPTH) {
                throw tooDeep(token);
            }
            switch (token.getType()) {
                case AcdlLexer.UNCLOSED_STRING ->
                    throw syntaxError(
                            token, "This string has no closing quote on its line.", "End the string with \".");
                case AcdlLexer.UNCLOSED_COMMENT ->
                    throw syntaxError(token, "This comment never ends.", "End the comment with */.");
                case AcdlLexer.OTHER ->
                    throw syntaxError(
                            token,
                            "%s (U+%04X) has no meaning in ACDL."
                                    .formatted(FindingText.quote(text), text.codePointAt(0)),
                            "Remove the character. Strings must be in straight double quotes.");
                default -> {
                    if (text.length() > MAX_TOKEN_LENGTH) {
                        throw syntaxError(
                                token,
                                "This name, number or string is longer than the limit of %d characters."
                                        .formatted(MAX_TOKEN_LENGTH),
                                "Shorten it.");
                    }
                }
            }
        }
    }

    private AcdlCompileException unexpected(RecognitionException cause) {
        Token token = tokens.get(farthest);
        if (token.getTokenIndex() == 0) {
            return syntaxError(
                    token,
                    "The file does not start with its namespace.",
                    "Start the file with a line like: namespace com.example.flights");
        }
        if (token.getType() == Token.EOF) {
            return syntaxError(token, "The file ends too early.", "Look for a bracket that is not closed.");
        }
        List<String> expected = cause.getExpectedTokens().toList().stream()
                .map(AcdlParser.VOCABULARY::getLiteralName)
                .filter(Objects::nonNull)
                .toList();
        if (token.getText().equals("=") && expected.contains("')'")) {
            return syntaxError(token, "'=' is not allowed here.", "To compare, write '=='.");
        }
        return syntaxError(
                token,
                "%s is not allowed here.".formatted(FindingText.quote(token.getText())),
                !token.equals(cause.getOffendingToken()) || expected.isEmpty() || expected.size() > MAX_EXPECTED_TOKENS
                        ? "Check the commas and brackets before it."
                        : "Put %s before it, or in its place.".formatted(String.join(" or ", expected)));
    }

    private AcdlCompileException tooDeep(Token token) {
        return syntaxError(
                token,
                "This is nested too deep: the limit is %d brackets, or a chain of about %d conditions."
                        .formatted(MAX_BRACKET_DEPTH, MAX_RULE_DEPTH / 4),
                "Assign the parts of the expression to separate names.");
    }

    private AcdlCompileException syntaxError(Token token, String message, String remedy) {
        return new AcdlCompileException(new ExpressionTreeBuilder(path).at(token), message, remedy);
    }
}
