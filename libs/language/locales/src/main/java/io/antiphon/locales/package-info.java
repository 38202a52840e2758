/**
 * Parses language tags, and reads the one folder of resources that each supported language has. Every text or word list
 * that depends on a language belongs in those folders, and not in the module that uses it.
 */
@NullMarked
package io.antiphon.locales;

import org.jspecify.annotations.NullMarked;
