/**
 * The smaller APIs that Amazon's SDKs call: settings, profile, address, progressive responses, proactive events and
 * tokens. They keep Amazon's paths, bodies and error formats.
 */
@NullMarked
package io.antiphon.gateway.amazon;

import org.jspecify.annotations.NullMarked;
