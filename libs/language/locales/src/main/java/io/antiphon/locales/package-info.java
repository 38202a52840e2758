/** Language tags, and the resources of each supported language. */
@NullMarked
package io.antiphon.locales;

import org.jspecify.annotations.NullMarked;
