package io.antiphon.messages.dialog;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A fault in a package. The line is 0 where it concerns no line, and only ACDL has columns. */
public record PackageFinding(
        String file,
        int line,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer column,
        String message,
        String remedy) {}
