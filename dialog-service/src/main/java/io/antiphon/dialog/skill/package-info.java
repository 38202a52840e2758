/**
 * Publishes and removes skills, and stores their versions, credentials and channel settings. It also loads the
 * current version of each skill into memory, ready to run.
 */
@NullMarked
package io.antiphon.dialog.skill;

import org.jspecify.annotations.NullMarked;
