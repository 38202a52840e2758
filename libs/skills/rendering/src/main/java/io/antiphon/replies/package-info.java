/**
 * Builds replies from the named views in a skill's reply files. It chooses a view's wording for the locale and channel,
 * and fills in its variables.
 */
@NullMarked
package io.antiphon.replies;

import org.jspecify.annotations.NullMarked;
