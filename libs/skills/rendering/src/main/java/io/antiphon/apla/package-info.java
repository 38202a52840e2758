/** APL for Audio: a document is checked once, and then rendered as text and SSML for each payload. */
@NullMarked
package io.antiphon.apla;

import org.jspecify.annotations.NullMarked;
