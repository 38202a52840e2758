/**
 * Finds the members of a household, and ends a household when its last member leaves. The household's lists belong to
 * lists-service.
 */
@NullMarked
package io.antiphon.dialog.user.household;

import org.jspecify.annotations.NullMarked;
