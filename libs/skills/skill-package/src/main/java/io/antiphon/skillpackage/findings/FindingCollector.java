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

/** Collects the findings of one reading. */
public final class FindingCollector {

    public static final String WHOLE_PACKAGE = ".";

    /** A generated file can repeat one fault millions of times. */
    private static final int MAX_PER_SEVERITY = 1000;

    private final Set<Finding> listed = new LinkedHashSet<>();
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

    public void error(String file, int line, String message, String remedy) {
        add(new Finding(Severity.ERROR, file, line, message, remedy));
    }

    public void warn(String file, int line, String message, String remedy) {
        add(new Finding(Severity.WARNING, file, line, message, remedy));
    }

    /** A question to open a remedy with, or nothing if no name is close. */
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

    /** For the faults of a part that the skill can run without. */
    public void addAsWarnings(List<Finding> findings) {
        findings.forEach(each -> add(
                new Finding(Severity.WARNING, each.file(), each.line(), each.column(), each.message(), each.remedy())));
    }

    public List<Finding> sorted() {
        var all = new ArrayList<>(listed);
        all.sort(comparing(Finding::file).thenComparingInt(Finding::line).thenComparingInt(Finding::column));
        counts.forEach((severity, count) -> {
            if (count > MAX_PER_SEVERITY) {
                String message = "Only the first %s %ss are listed."
                        .formatted(MAX_PER_SEVERITY, severity.name().toLowerCase(Locale.ROOT));
                all.add(new Finding(severity, WHOLE_PACKAGE, 0, message, "Fix these to see the rest."));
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
