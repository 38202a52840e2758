/** Notes what goes on in a turn that its skill's owner has asked to see. No other turn is noted. */
@NullMarked
package io.antiphon.dialog.inspection;

import org.jspecify.annotations.NullMarked;
