/**
 * The second stage of the ACDL compiler. It resolves names, checks types, and produces
 * {@link io.antiphon.acdl.check.CheckedExpression}s.
 */
@NullMarked
package io.antiphon.acdl.check;

import org.jspecify.annotations.NullMarked;
