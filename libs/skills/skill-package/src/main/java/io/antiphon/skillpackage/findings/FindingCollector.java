package io.antiphon.skillpackage.findings;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Collects the errors and warnings that are found while a package is read. A finding that is added twice is listed
 * once.
 */
public final class FindingCollector {

    /** The file name of a finding that concerns the package as a whole. */
    public static final String WHOLE_PACKAGE = ".";

    /** The list is limited because a generated file can repeat one error millions of times. */
    private static final int MAX_PER_SEVERITY = 1000;

    private final Set<Finding> listed = new LinkedHashSet<>();
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

    public void error(String file, int line, String message, String remedy) {
        add(new Finding(Severity.ERROR, file, line, message, remedy));
    }

    public void warn(String file, int line, String message, String remedy) {
        add(new Finding(Severity.WARNING, file, line, message, remedy));
    }

    /** Returns a "Did you mean" question to put at the start of a remedy, or an empty string if no name is similar. */
    public String didYouMean(String written, Collection<String> names) {
        boolean overflowing = counts.values().stream().anyMatch(count -> count > MAX_PER_SEVERITY);
        return overflowing
                ? ""
                : SpellingSuggester.closest(written, names)
                        .map(name -> "Did you mean " + FindingText.quote(name) + "? ")
                        .orElse("");
    }

    public boolean hasErrors() {
        return counts.containsKey(Severity.ERROR);
    }

    public int errorCount() {
        return counts.getOrDefault(Severity.ERROR, 0);
    }

    public void addAll(List<Finding> findings) {
        findings.forEach(this::add);
    }

    /** Adds the findings as warnings. Use this for an optional part, without which the skill can still run. */
    public void addAsWarnings(List<Finding> findings) {
        findings.forEach(each -> add(
                new Finding(Severity.WARNING, each.file(), each.line(), each.column(), each.message(), each.remedy())));
    }

    /** Returns the findings by file, line and column, followed by a note if some were left out. */
    public List<Finding> sorted() {
        var all = new ArrayList<>(listed);
        all.sort(comparing(Finding::file).thenComparingInt(Finding::line).thenComparingInt(Finding::column));
        counts.forEach((severity, count) -> {
            if (count > MAX_PER_SEVERITY) {
                String message = "Only the first %s %ss are listed."
                        .formatted(MAX_PER_SEVERITY, severity.name().toLowerCase(Locale.ROOT));
                all.add(new Finding(
                        severity,
                        WHOLE_PACKAGE,
                        0,
                        message,
                        "Fix the listed ones and validate again to see the rest."));
            }
        });
        return all;
    }

    public void add(Finding given) {
        Finding finding = given.withFile(FindingText.printable(given.file()));
        if (!listed.contains(finding) && counts.merge(finding.severity(), 1, Integer::sum) <= MAX_PER_SEVERITY) {
            listed.add(finding);
        }
    }
}
