/**
 * Records the steps of a turn that the skill's owner has asked to inspect, such as in the console. The steps of other
 * turns are not recorded.
 */
@NullMarked
package io.antiphon.dialog.inspection;

import org.jspecify.annotations.NullMarked;
