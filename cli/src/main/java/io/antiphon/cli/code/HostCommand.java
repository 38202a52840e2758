package io.antiphon.cli.code;

import java.util.List;
import java.util.Map;

/**
 * How to start the host that serves a skill's code. The caller adds {@code --port}, {@code --exit-with-stdin} and the
 * {@code ANTIPHON_} variables.
 */
public record HostCommand(List<String> arguments, Map<String, String> environment) {}
