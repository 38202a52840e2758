/** The {@code antiphon nlu} commands, which test a skill's interaction model on text and download sentence models. They need no running platform. */
@NullMarked
package io.antiphon.cli.nlu;

import org.jspecify.annotations.NullMarked;
