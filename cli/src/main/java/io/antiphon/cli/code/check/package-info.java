/**
 * Detects which code a skill's folder contains, and finds what in that code will not work. Nothing here runs the
 * skill's code.
 */
@NullMarked
package io.antiphon.cli.code.check;

import org.jspecify.annotations.NullMarked;
