package io.antiphon.cli.project;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.plugin.Plugin;
import io.antiphon.plugin.PluginException;
import io.antiphon.plugin.Project;
import io.antiphon.plugin.Report;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.util.List;
import java.util.function.BiConsumer;

/** Calls the hooks of the plug-ins that one project has enabled. */
public final class PluginHooks {
    private final List<EnabledPlugin> enabled;

    record EnabledPlugin(Plugin plugin, Project project) {}

    PluginHooks(List<EnabledPlugin> enabled) {
        this.enabled = enabled;
    }

    public void run(BiConsumer<Plugin, Project> hook) {
        for (EnabledPlugin each : enabled) {
            try {
                hook.accept(each.plugin(), each.project());
            } catch (PluginException e) {
                throw new CommandException("[%s] %s".formatted(each.plugin().id(), e.getMessage()), e);
            }
        }
    }

    void validate(FindingCollector findings) {
        run((plugin, project) -> plugin.validate(project, new Report() {
            @Override
            public void error(String file, int line, String message, String remedy) {
                findings.error(file, line, message, remedy);
            }

            @Override
            public void warn(String file, int line, String message, String remedy) {
                findings.warn(file, line, message, remedy);
            }
        }));
    }
}
