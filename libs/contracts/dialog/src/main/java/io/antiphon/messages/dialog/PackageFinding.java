package io.antiphon.messages.dialog;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about a skill package. The line is 0 if the finding is not about one line. Only findings in
 * ACDL have a column.
 */
public record PackageFinding(
        String file,
        int line,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer column,
        String message,
        String remedy) {}
