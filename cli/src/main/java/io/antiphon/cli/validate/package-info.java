/**
 * The {@code antiphon validate} command. With {@code --run} it holds a trial, which is a set of generated conversations
 * that try each intent of the skill.
 */
@NullMarked
package io.antiphon.cli.validate;

import org.jspecify.annotations.NullMarked;
