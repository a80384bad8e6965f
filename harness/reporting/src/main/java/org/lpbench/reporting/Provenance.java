package org.lpbench.reporting;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.page.Page;
import org.lpbench.reporting.tables.ReportTable;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.SolveLimits;
import org.lpbench.runner.store.Column;
import org.lpbench.runner.store.Environment;
import org.lpbench.runner.store.Manifest;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.system.Commands;

/** Where a run came from, and how to make it again. */
final class Provenance {
    private static final Set<String> OWN = Set.of(
            "auto",
            "ipm",
            "simplex",
            "textbook-simplex",
            "mehrotra",
            "long-step",
            "short-step",
            "log-barrier",
            "hypercube-barrier",
            "karmarkar");

    private Provenance() {}

    /** Says which of some solvers are lpbench's own, since a reader should know who measures whom. */
    static String ownSolvers(Results results, List<String> solvers) {
        List<String> own = solvers.stream()
                .map(results::idOf)
                .filter(OWN::contains)
                .distinct()
                .toList();
        return own.isEmpty()
                ? ""
                : Words.list(own) + (own.size() == 1 ? " is lpbench's own solver." : " are lpbench's own solvers.");
    }

    /** Every solver, under its version. What follows a comma in a label tells only how the solver was run. */
    static String solversInProse(Results results) {
        Map<String, Set<String>> byVersion = new LinkedHashMap<>();
        for (String solver : results.solvers()) {
            boolean own = OWN.contains(results.idOf(solver));
            results.cells(results.everything(), solver).stream()
                    .map(Provenance::versionOf)
                    .distinct()
                    .forEach(version -> byVersion
                            .computeIfAbsent(
                                    own ? "lpbench's own, version " + version : version, key -> new LinkedHashSet<>())
                            .add(own ? results.idOf(solver) : solver.replaceFirst(", .*", "")));
        }
        return byVersion.isEmpty()
                ? ""
                : byVersion.entrySet().stream()
                        .map(version -> Words.list(List.copyOf(version.getValue())) + " (" + version.getKey() + ")")
                        .collect(Collectors.joining("; ", "The solvers are ", "."));
    }

    static void addTo(Page page, Run run, int index) {
        Manifest manifest = run.manifest();
        Environment machine = manifest.environment();
        Experiment experiment = run.experiment();
        if (Results.isImported(run)) {
            page.list(List.of("Imported and not checked: " + experiment.name() + ". " + experiment.description()
                    + " Its machine and its solvers' versions are unknown."));
            return;
        }
        page.list(List.of(
                ("Experiment: " + experiment.name() + ", started " + manifest.started() + ", at revision "
                                + machine.revision() + ". " + experiment.description())
                        .strip(),
                ("Each solve: " + protocolOf(experiment) + ". " + disturbances(List.of(run))).strip(),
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

    /** What each measured run is, with its limits. */
    static List<String> parts(List<Run> runs) {
        return Overview.measured(runs).stream()
                .map(Run::experiment)
                .map(part -> (part.description().isEmpty()
                                ? part.name()
                                : part.description().replaceFirst("\\.$", "")) + " (" + describe(part.limits())
                        + (part.protocol().repetitions() > 1
                                ? ", " + part.protocol().repetitions() + " repetitions"
                                : "")
                        + ").")
                .distinct()
                .toList();
    }

    /** A paragraph on the machines, or nothing if every run is imported. */
    static String machines(List<Run> all) {
        List<Run> runs = Overview.measured(all);
        Map<String, List<String>> revisions = runs.stream()
                .map(run -> run.manifest().environment())
                .collect(Collectors.groupingBy(
                        machine -> describe(machine) + ", with " + machine.jvm(),
                        LinkedHashMap::new,
                        Collectors.mapping(Environment::revision, Collectors.toList())));
        String machines = revisions.entrySet().stream()
                .map(machine -> "The machine was " + machine.getKey() + ". It ran lpbench at revision "
                        + String.join(
                                " or ", machine.getValue().stream().distinct().toList()) + ". ")
                .collect(Collectors.joining());
        String tolerances = runs.stream()
                .map(run -> Words.number(run.experiment().protocol().tolerance()))
                .distinct()
                .collect(Collectors.joining(" or "));
        return runs.isEmpty()
                ? ""
                : (machines + "Answers were verified to " + tolerances + ". " + disturbances(runs)).strip();
    }

    /** How often the machine spoilt a measurement, or nothing if the runs did not record that. */
    static String disturbances(List<Run> runs) {
        List<Long> counts = runs.stream()
                .flatMap(run -> run.rows().stream())
                .map(row -> row.get(Column.DISTURBANCES))
                .filter(Objects::nonNull)
                .toList();
        long total = counts.stream().mapToLong(Long::longValue).sum();
        return counts.isEmpty()
                ? ""
                : total == 0
                        ? "The machine disturbed no measurement."
                        : "The machine disturbed " + Words.count(total, "measurement")
                                + (total == 1 ? ", which was" : ", which were") + " made again.";
    }

    private static String versionOf(Cell cell) {
        return cell.imported()
                ? "imported, not checked"
                : cell.run().manifest().solvers().stream()
                        .filter(solver ->
                                solver.label().equals(cell.rows().get(0).solver()))
                        .map(Manifest.SolverInfo::version)
                        .filter(version -> !version.isBlank())
                        .findFirst()
                        .orElse("unknown");
    }

    private static String protocolOf(Experiment experiment) {
        return describe(experiment.limits()) + "; "
                + Words.count(experiment.protocol().repetitions(), "repetition")
                + (experiment.protocol().permutations() == 0
                        ? ""
                        : " of its own order and "
                                + Words.count(experiment.protocol().permutations(), "permutation"))
                + "; verified to "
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
