/**
 * Turns Speech Markdown, with any inline SSML, into SSML for one platform or into plain text. A source is parsed once
 * into a flat list of pieces, so that no depth of nesting can exhaust the stack.
 */
@NullMarked
package io.antiphon.speechmarkdown;

import org.jspecify.annotations.NullMarked;
