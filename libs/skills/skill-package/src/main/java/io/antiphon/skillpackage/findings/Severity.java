package io.antiphon.skillpackage.findings;

public enum Severity {
    /** The skill cannot be used until this is fixed. */
    ERROR,
    /** The skill can be used, but may not behave as its author expects. */
    WARNING
}
