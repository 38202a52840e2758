/**
 * Exports a skill's interaction models in the formats that Amazon's and Dialogflow's consoles import. The exporters
 * only produce files, and never call a vendor's service.
 */
@NullMarked
package io.antiphon.export;

import org.jspecify.annotations.NullMarked;
