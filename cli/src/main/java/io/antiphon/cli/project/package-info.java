/**
 * Reads a skill's {@code antiphon.yaml} and loads the plug-ins that it names. It validates a skill together with those
 * plug-ins.
 */
@NullMarked
package io.antiphon.cli.project;

import org.jspecify.annotations.NullMarked;
