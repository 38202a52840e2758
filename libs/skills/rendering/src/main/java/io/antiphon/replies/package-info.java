/** The reply engine: named views from a skill's files, chosen and filled for a locale and a channel. */
@NullMarked
package io.antiphon.replies;

import org.jspecify.annotations.NullMarked;
