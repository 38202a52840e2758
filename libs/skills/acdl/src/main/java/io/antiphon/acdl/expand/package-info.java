/**
 * The last stage of the ACDL compiler. It evaluates everything that is known before a conversation starts, and expands
 * each sample into a list of steps.
 */
@NullMarked
package io.antiphon.acdl.expand;

import org.jspecify.annotations.NullMarked;
