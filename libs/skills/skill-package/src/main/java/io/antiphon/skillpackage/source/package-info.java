/**
 * Parses JSON and YAML files into {@link io.antiphon.skillpackage.source.SourceNode}s, which know their file and line.
 * Code that reads an author's file uses these nodes to report findings at the right position.
 */
@NullMarked
package io.antiphon.skillpackage.source;

import org.jspecify.annotations.NullMarked;
