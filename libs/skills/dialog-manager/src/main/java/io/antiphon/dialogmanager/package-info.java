/**
 * Stands between a user and a skill as Alexa's dialog manager does. It needs no database or broker: what it remembers
 * is handed in with each turn, and handed back.
 */
@NullMarked
package io.antiphon.dialogmanager;

import org.jspecify.annotations.NullMarked;
