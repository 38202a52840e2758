/**
 * The expression and template language that conditions, data and replies share. It works on JSON values, has no
 * unbounded loops and can read only its variables, so it is safe to run a partner's uploaded templates.
 */
@NullMarked
package io.antiphon.templates;

import org.jspecify.annotations.NullMarked;
