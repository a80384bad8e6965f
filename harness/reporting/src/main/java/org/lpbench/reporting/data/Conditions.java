package org.lpbench.reporting.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader must know of some results, in the sentences that stand under their tables and figures. */
public final class Conditions {
    /** Within this of one core, the clocks' own coarseness may be all the difference. */
    private static final double ABOUT_ONE_CORE = 0.15;

    private final Results results;
    private final Map<String, List<Cell>> measured = new LinkedHashMap<>();
    private final List<String> imported = new ArrayList<>();

    public Conditions(Results results, Group group, List<String> solvers) {
        this.results = results;
        for (String solver :
                results.solvers().stream().filter(solvers::contains).toList()) {
            List<Cell> cells = results.cells(group, solver);
            if (!cells.isEmpty() && results.isImported(solver)) {
                imported.add(solver);
            } else if (!cells.isEmpty()) {
                measured.put(solver, cells);
            }
        }
    }

    /** The conditions of every solver on some groups. */
    public static Conditions of(Results results, List<Group> groups) {
        return new Conditions(results, Results.union("", groups), results.solvers());
    }

    /** The CPU time of some solves over their time on the wall clock, or NaN if none has a CPU time. */
    public static double coresUsed(List<Cell> cells) {
        List<Cell> timed = cells.stream()
                .filter(cell -> !cell.imported() && Double.isFinite(Measure.CPU_SECONDS.of(cell)))
                .toList();
        return timed.stream().mapToDouble(Measure.CPU_SECONDS::of).sum()
                / timed.stream().mapToDouble(Measure.WALL_SECONDS::of).sum();
    }

    /** For whatever shows times: the clock, the threads, and what else is in the times. */
    public List<String> ofTimes() {
        List<String> slowStarters = solversWhere(
                cells -> results.startUps().containsKey(cells.get(0).solver()));
        return Stream.of(
                        measured.isEmpty() ? "" : results.clock().words() + ", with " + threads() + ".",
                        cores(),
                        otherClock(),
                        slowStarters.isEmpty()
                                ? ""
                                : "Start-up dominates the times of " + Words.list(slowStarters) + ".",
                        unsteady(),
                        unchecked(),
                        imported.isEmpty() ? "" : "The clock, threads and machine of imported times are unknown.")
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    /** The same as one text. */
    public String timing() {
        return String.join(" ", ofTimes());
    }

    /** For whatever shows no times: whose results are imported, or nothing. */
    public String unchecked() {
        return imported.isEmpty()
                ? ""
                : "The results of " + Words.list(imported)
                        + " are imported and not checked: they count as solved by their own status.";
    }

    private String threads() {
        Map<String, String> allowed = new LinkedHashMap<>();
        measured.forEach((solver, cells) -> allowed.put(
                solver,
                cells.stream()
                        .map(cell -> cell.run().experiment().limits().threads())
                        .distinct()
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" or "))));
        Map<String, List<String>> solvers = allowed.keySet().stream()
                .collect(Collectors.groupingBy(
                        solver -> requireNonNull(allowed.get(solver)), LinkedHashMap::new, Collectors.toList()));
        String usual = Collections.max(
                solvers.keySet(),
                Comparator.comparingInt(
                        count -> requireNonNull(solvers.get(count)).size()));
        List<String> exceptions = solvers.entrySet().stream()
                .filter(count -> !count.getKey().equals(usual))
                .map(count -> count.getKey() + " for " + Words.list(count.getValue()))
                .toList();
        return usual + (usual.equals("1") ? " thread" : " threads") + " allowed"
                + (exceptions.isEmpty() ? "" : ", but " + String.join(", and ", exceptions));
    }

    private String cores() {
        Map<String, Double> used = new LinkedHashMap<>();
        measured.forEach((solver, cells) -> used.put(solver, coresUsed(cells)));
        used.values().removeIf(cores -> !Double.isFinite(cores));
        List<String> unknown = solversWhere(cells ->
                !used.containsKey(cells.get(0).solver()) && cells.stream().anyMatch(Cell::solved));
        List<String> parts = new ArrayList<>();
        used.forEach((solver, cores) -> {
            if (Math.abs(cores - 1) > ABOUT_ONE_CORE) {
                parts.add(String.format(Locale.ROOT, "%.1f by %s", cores, solver));
            }
        });
        if (parts.size() < used.size()) {
            parts.add("about 1 by " + (parts.isEmpty() ? "each" : "the others"));
        }
        return used.isEmpty()
                ? ""
                : "Cores used: " + Words.list(parts)
                        + (unknown.isEmpty() ? "." : "; not recorded for " + Words.list(unknown) + ".");
    }

    private String otherClock() {
        List<String> lacking = results.clock() == Clock.WALL
                ? List.of()
                : solversWhere(cells -> cells.stream()
                        .filter(Cell::solved)
                        .flatMap(cell -> cell.rows().stream())
                        .anyMatch(row -> results.clock().reading(row) == null));
        return lacking.isEmpty()
                ? ""
                : "The wall clock stands in where " + Words.list(lacking) + (lacking.size() == 1 ? " has" : " have")
                        + " no such time.";
    }

    private String unsteady() {
        List<String> counts = new ArrayList<>();
        measured.forEach((solver, cells) -> {
            long count = cells.stream().filter(Cell::unsteady).count();
            if (count > 0) {
                counts.add(count + " of " + solver);
            }
        });
        return counts.isEmpty()
                ? ""
                : "* Times that are not steady, and may include Java's compilation: " + Words.list(counts) + ".";
    }

    private List<String> solversWhere(Predicate<List<Cell>> test) {
        return measured.values().stream()
                .filter(test)
                .map(cells -> cells.get(0).solver())
                .toList();
    }
}
