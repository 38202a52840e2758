/** Writes a skill's one interaction model in the formats that vendors' consoles take. Nothing here talks to a vendor. */
@NullMarked
package io.antiphon.export;

import org.jspecify.annotations.NullMarked;
