/**
 * Collects and confirms slots, asks for permissions and runs ACDL dialogs between a user and a skill, as Alexa's dialog
 * manager does. Start at {@code DialogManager}, which needs no database or broker because its caller stores the state.
 */
@NullMarked
package io.antiphon.dialogmanager;

import org.jspecify.annotations.NullMarked;
