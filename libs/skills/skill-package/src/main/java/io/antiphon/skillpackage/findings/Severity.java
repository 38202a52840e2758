package io.antiphon.skillpackage.findings;

/** Says whether a finding prevents the skill from being used. */
public enum Severity {
    /** The skill cannot be used until this is fixed. */
    ERROR,
    /** The skill can be used, but may not behave as its author expects. */
    WARNING
}
