package org.lpbench.reporting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.page.Page;
import org.lpbench.reporting.tables.ReportTable;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.SolveLimits;
import org.lpbench.runner.store.Environment;
import org.lpbench.runner.store.Manifest;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.system.Commands;

/** Where a run came from, and how to make it again. */
final class Provenance {
    private Provenance() {}

    static void addTo(Page page, Run run, int index) {
        Manifest manifest = run.manifest();
        Environment machine = manifest.environment();
        Experiment experiment = run.experiment();
        page.list(List.of(
                ("Experiment: " + experiment.name() + ", started " + manifest.started() + ", at revision "
                                + machine.revision() + ". " + experiment.description())
                        .strip(),
                "Each solve: " + protocolOf(experiment),
                "Machine: " + describe(machine)
                        + (machine.load() == null ? "" : ", load " + Words.number(machine.load()) + " at the start"),
                "JVM: " + machine.jvm() + " " + String.join(" ", machine.jvmFlags())));
        page.table(new ReportTable.Builder<>(manifest.solvers())
                .text("solver", Manifest.SolverInfo::label)
                .text("version", Manifest.SolverInfo::version)
                .text(
                        "options",
                        solver -> new TreeMap<>(solver.options())
                                .entrySet().stream()
                                        .filter(option -> !option.getValue().isEmpty())
                                        .map(Object::toString)
                                        .collect(Collectors.joining(", ")))
                .build("solvers" + (index == 0 ? "" : "-" + (index + 1)), "Solvers", ""));
        page.paragraph("To run it again and compare, from the folder that holds the run:")
                .code("lpbench reproduce "
                        + Commands.quote(
                                "./" + run.folder().toAbsolutePath().normalize().getFileName()));
    }

    /** A paragraph on each experiment, and one on each machine. */
    static List<String> inProse(List<Run> runs) {
        Stream<String> experiments = runs.stream()
                .map(Run::experiment)
                .map(experiment -> "Experiment " + experiment.name() + ". " + experiment.description() + " Each solve: "
                        + protocolOf(experiment) + ".");
        Map<String, List<String>> revisions = runs.stream()
                .map(run -> run.manifest().environment())
                .collect(Collectors.groupingBy(
                        machine -> describe(machine) + ", with " + machine.jvm(),
                        LinkedHashMap::new,
                        Collectors.mapping(Environment::revision, Collectors.toList())));
        Stream<String> machines = revisions.entrySet().stream()
                .map(machine -> "Measured by lpbench "
                        + Words.list(machine.getValue().stream().distinct().toList()) + " on " + machine.getKey()
                        + ".");
        return Stream.concat(experiments.distinct(), machines).toList();
    }

    private static String protocolOf(Experiment experiment) {
        return describe(experiment.limits()) + "; "
                + Words.count(experiment.protocol().repetitions(), "repetition") + "; verified to "
                + Words.number(experiment.protocol().tolerance());
    }

    private static String describe(Environment machine) {
        return machine.cpu() + ", " + Words.count(machine.cores(), "core") + ", " + machine.vectorBits()
                + "-bit vectors, " + (machine.memoryBytes() >> 30) + " GiB, " + machine.os();
    }

    static String describe(SolveLimits limits) {
        return Words.number(limits.timeSeconds()) + " s, " + limits.memoryText() + " of memory, "
                + Words.count(limits.threads(), "thread");
    }
}
