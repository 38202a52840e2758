package io.antiphon.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Describes a skill's exception by its root cause and its location in the skill's own code. */
final class SkillErrorFormatter {

    private static final int MAX_CAUSES = 50;
    private static final Pattern LIBRARY = Pattern.compile("(java|javax|jakarta|jdk|sun|com\\.sun|kotlin|scala|tools"
            + "|com\\.amazon\\.ask\\.(attributes|builder|dispatcher|exception|impl|model|module|request|response"
            + "|services|util)|com\\.amazon\\.speech|com\\.amazonaws\\.(?!samples|lambda\\.demo)\\w+|software\\.amazon"
            + "|com\\.fasterxml|com\\.google|org\\.(apache|slf4j|springframework|json)|io\\.netty|okhttp3|okio"
            + "|io\\.antiphon\\.lambda)\\b.*|com\\.amazon\\.ask\\.[A-Z].*");

    private final LambdaClassLoader loader;
    private final String ownCode;

    /**
     * The first entry of the class path is the skill's own code. If the skill is a single jar, that entry also contains
     * its libraries.
     */
    SkillErrorFormatter(LambdaClassLoader loader) {
        this.loader = loader;
        this.ownCode = loader.getURLs()[0].toString();
    }

    static boolean isLibraryClass(String name) {
        return LIBRARY.matcher(name).matches();
    }

    String describe(Throwable thrown) {
        var causes = new ArrayList<Throwable>();
        for (Throwable cause = thrown; cause != null && causes.size() < MAX_CAUSES; cause = cause.getCause()) {
            causes.addFirst(cause);
        }
        return causes.getFirst()
                + locationIn(causes.stream()
                        .flatMap(cause -> Stream.of(cause.getStackTrace()))
                        .toList());
    }

    /** Returns text such as " (at Bell.java:12)", or an empty string if no frame is in the skill's code. */
    String locationIn(List<StackTraceElement> frames) {
        return frames.stream()
                .filter(this::isSkillFrame)
                .findFirst()
                .map(frame -> " (at %s:%d)".formatted(frame.getFileName(), frame.getLineNumber()))
                .orElse("");
    }

    private boolean isSkillFrame(StackTraceElement frame) {
        return frame.getLineNumber() > 0
                && !isLibraryClass(frame.getClassName())
                && Optional.ofNullable(loader.findResource(LambdaClassLoader.fileOf(frame.getClassName())))
                        .filter(url -> url.toString().contains(ownCode))
                        .isPresent();
    }
}
