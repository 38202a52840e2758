/** The address at which users reach the platform. */
@NullMarked
package io.antiphon.dialog.url;

import org.jspecify.annotations.NullMarked;
