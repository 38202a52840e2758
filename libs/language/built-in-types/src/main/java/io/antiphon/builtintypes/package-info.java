/**
 * Finds numbers, dates, times and the other formatted Amazon slot types in text ({@code BuiltInValueFinder}), and
 * formats their values as words ({@code BuiltInValueFormatter}). The subpackage {@code grammar} matches the words, and
 * the resolvers here convert each match to Alexa's format.
 */
@NullMarked
package io.antiphon.builtintypes;

import org.jspecify.annotations.NullMarked;
