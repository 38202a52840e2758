/**
 * Describes what a channel can show, and adapts a reply to those capabilities. Each channel then writes the adapted
 * reply in its platform's format.
 */
@NullMarked
package io.antiphon.gateway.rendering;

import org.jspecify.annotations.NullMarked;
