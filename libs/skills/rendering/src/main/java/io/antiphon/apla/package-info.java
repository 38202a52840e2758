/**
 * Reads documents in APL for Audio (APLA) and renders them as speech. A document is parsed and checked once, and then
 * rendered as text and SSML for each payload.
 */
@NullMarked
package io.antiphon.apla;

import org.jspecify.annotations.NullMarked;
