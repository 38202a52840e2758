/**
 * Reads and writes Alexa's request and response JSON. The gateway reads requests ({@code AlexaRequest}) and writes
 * responses ({@code AlexaResponseWriter}) as a skill would, and dialog-service writes requests
 * ({@code AlexaRequestWriter}) and reads responses ({@code AlexaSkillResponse}) as Alexa would.
 */
@NullMarked
package io.antiphon.alexa;

import org.jspecify.annotations.NullMarked;
