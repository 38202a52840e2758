/**
 * The grammar engine: {@code GrammarCompiler} compiles a language's {@code .grammar} files into a tree of {@code
 * GrammarPattern}s, which match the terms that {@code GrammarTermReader} makes of a text. A match carries a {@code
 * ParsedValue}, and the parent package converts that value to Alexa's format.
 */
@NullMarked
package io.antiphon.builtintypes.grammar;

import org.jspecify.annotations.NullMarked;
