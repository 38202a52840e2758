/** The second stage of the compiler: it finds what each name means, checks the types, and gives {@link io.antiphon.acdl.check.CheckedExpression}. */
@NullMarked
package io.antiphon.acdl.check;

import org.jspecify.annotations.NullMarked;
