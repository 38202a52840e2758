/**
 * Converts Speech Markdown, with any inline SSML, to a platform's SSML or to plain text. The source is parsed once into
 * a flat list of tokens, so deep nesting cannot overflow the stack.
 */
@NullMarked
package io.antiphon.speechmarkdown;

import org.jspecify.annotations.NullMarked;
