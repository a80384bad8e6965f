package org.lpbench.reporting.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;
import org.lpbench.problems.source.GeneratedSource;
import org.lpbench.runner.experiment.SolverSpec;
import org.lpbench.runner.store.Column;
import org.lpbench.runner.store.ImportedRun;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.verify.Verdict;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The rows of one or more runs, by problem and solver, selected and named as a report's options ask. */
public final class Results {
    /** The mark of an imported result. */
    public static final String NOT_CHECKED = "not checked";

    /** The name of the group of every problem. */
    static final String ALL = "all";

    final Memo<List<Standing>> rankings = new Memo<>();
    final Memo<HeadToHead> headToHeads = new Memo<>();

    private final List<Run> runs;
    private final ReportOptions options;
    private final Map<String, SolverSpec> solvers = new LinkedHashMap<>();
    private final Map<String, Map<String, Cell>> cells = new HashMap<>();
    private final Map<String, GeneratedSource> generated = new HashMap<>();
    private final SortedMap<String, String> unreadable = new TreeMap<>();
    private final List<Group> groups = new ArrayList<>();
    private final Map<String, Grouping.Kind> kinds = new HashMap<>();
    private final List<Group> maps = new ArrayList<>();
    private final @Nullable String baseline;
    private final CellTable table;
    private final ProblemNames importedNames;
    private final Group everything;
    private final Map<String, String> startUps;
    private final List<Cell> inOrder = new ArrayList<>();

    /** Gathers runs. A solver that meets the same problem in two runs, or changes its options, is kept apart by run. */
    public Results(List<Run> runs) {
        this(runs, ReportOptions.DEFAULT);
    }

    /** The same for the chosen solvers and problems only, under their new names. */
    public Results(List<Run> runs, ReportOptions options) {
        this.runs = List.copyOf(runs);
        this.options = options;
        table = new CellTable(options.clock());
        importedNames = new ProblemNames(runs);
        Map<String, Gathering.Entrant> entrants = Gathering.of(runs, importedNames);
        Grouping grouping = new Grouping(runs, importedNames);
        Choice choice = new Choice(options, entrants.keySet(), grouping);
        Map<String, Gathering.Entrant> chosen = new LinkedHashMap<>();
        choice.requireDistinctLabels(choice.solvers());
        Predicate<String> wanted = choice.problems();
        for (String label : choice.solvers()) {
            Gathering.Entrant entrant = requireNonNull(entrants.get(label));
            // A solver that a partial run has not reached is still listed, and one that the choice left idle is not.
            if (entrant.cells().isEmpty() || entrant.cells().keySet().stream().anyMatch(wanted)) {
                chosen.put(options.shown(label), entrant);
                solvers.put(options.shown(label), entrant.spec());
            }
        }
        addGroups(
                        grouping,
                        choice,
                        wanted.and(problem -> chosen.values().stream()
                                .anyMatch(entrant -> entrant.cells().containsKey(problem))))
                .forEach(problem -> chosen.forEach((label, entrant) ->
                        addCell(options.shown(problem), label, entrant.cells().get(problem))));
        runs.stream()
                .flatMap(run -> run.rows().stream())
                .filter(row -> row.unreadable() && wanted.test(row.problem()))
                .forEach(row -> unreadable.put(row.problem(), row.message()));
        if (groups.isEmpty() && !grouping.groups().isEmpty()) {
            throw new InputException("the chosen solvers have no result on the chosen problems");
        }
        baseline = options.baseline() == null ? null : baselineNamed(options.baseline());
        everything = union(ALL, groups);
        if (options.clock() == Clock.CPU
                && inOrder.stream().anyMatch(Cell::solved)
                && inOrder.stream().mapToDouble(Measure.CPU_SECONDS::of).allMatch(Double::isNaN)) {
            throw new InputException(
                    "these runs have no CPU times, which are stored from run format 3 on; use --clock wall");
        }
        startUps = StartUp.in(this);
    }

    /** Whether a run was copied from a table, so that its machine and its limits are not known. */
    public static boolean isImported(Run run) {
        return run.experiment().solvers().stream().anyMatch(Results::isImported);
    }

    public boolean isImported(String solver) {
        return solvers.containsKey(solver) && isImported(solvers.get(solver));
    }

    /** A solver's label for a reader, which says so if its results are not checked. */
    public String marked(String solver) {
        return isImported(solver) ? solver + " (" + NOT_CHECKED + ")" : solver;
    }

    public Clock clock() {
        return options.clock();
    }

    /** Warnings on imported names that could not be matched, and on commands whose time is mostly start-up. */
    public List<String> doubts() {
        return Stream.concat(importedNames.doubts().stream(), startUps.values().stream())
                .toList();
    }

    /** A cell that knows a problem's size, which an imported one may not. */
    public Optional<Cell> sized(String problem) {
        return cellsOn(problem).stream()
                .filter(cell -> cell.rows().get(0).get(Column.COLUMNS) != null)
                .findFirst();
    }

    public List<Run> runs() {
        return runs;
    }

    /** The runs that have a result in a group. */
    public List<Run> runsIn(Group group) {
        return runsOf(group, solvers());
    }

    /** The same for some solvers only. */
    public List<Run> runsOf(Group group, List<String> some) {
        Set<Run> present = Collections.newSetFromMap(new IdentityHashMap<>());
        some.forEach(solver -> cells(group, solver).forEach(cell -> present.add(cell.run())));
        return runs.stream().filter(present::contains).toList();
    }

    /** The shift of the geometric mean, in seconds. */
    public double shift() {
        return options.shift();
    }

    /** The solver that ratios are taken against, if one was chosen. */
    public Optional<String> baseline() {
        return Optional.ofNullable(baseline);
    }

    /** The solvers' labels, in the experiment's order unless another was chosen. */
    public List<String> solvers() {
        return List.copyOf(solvers.keySet());
    }

    /** The name of the solver behind a label. */
    public String idOf(String label) {
        return requireNonNull(solvers.get(label)).id();
    }

    /** How many solvers stand behind some labels. One with several sets of options counts once. */
    public long countSolvers(List<String> labels) {
        return labels.stream()
                .map(label ->
                        isImported(label) || idOf(label).equals("command") ? List.of(label, "") : List.of(idOf(label)))
                .distinct()
                .count();
    }

    /** The problems whose files could not be read, with the causes. They are in no group and no statistic. */
    public SortedMap<String, String> unreadable() {
        return Collections.unmodifiableSortedMap(unreadable);
    }

    /** The label under which a solver ran with its default options. */
    public Optional<String> labelOf(String id) {
        return solvers().stream()
                .filter(label -> idOf(label).equals(id) && optionsOf(label).isEmpty())
                .findFirst();
    }

    /** The options that a solver was given, without the defaults. */
    public Map<String, String> optionsOf(String label) {
        return requireNonNull(solvers.get(label)).options();
    }

    /** A generated problem's {@code n}, {@code seed}, {@code beta}, {@code scale} or {@code upper}; otherwise NaN. */
    public double parameter(String problem, String name) {
        GeneratedSource source = generated.get(problem);
        return source == null ? Double.NaN : source.values().getOrDefault(name, Double.NaN);
    }

    /** The name of the generator behind a problem, if there is one. */
    public Optional<String> generatorOf(String problem) {
        return Optional.ofNullable(generated.get(problem))
                .map(source -> source.generator().id());
    }

    public List<Group> groups() {
        return Collections.unmodifiableList(groups);
    }

    /** The group that has this name, or had it before relabelling. It is empty if the runs have none. */
    public Group group(String name) {
        return groupShownAs(options.shown(name))
                .or(() -> groupShownAs(name))
                .orElse(new Group(name, List.of(), Map.of()));
    }

    /** Whether a group is one of the many settings of a {@link WinnerMap}. */
    public boolean isMapped(Group group) {
        Grouping.Kind kind = kinds.get(group.name());
        return kind != null && kind.mapped();
    }

    /** Every measured problem as one group. */
    public Group everything() {
        return everything;
    }

    /** The problems of the overall ranking: the first group, and those that were measured as it was. */
    public Group overall() {
        List<Group> alike = groups.stream()
                .filter(group -> requireNonNull(kinds.get(group.name()))
                        .equals(kinds.get(groups.get(0).name())))
                .toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        return alike.size() == groups.size()
                ? everything()
                : union(Words.list(alike.stream().map(Group::name).toList()), alike);
    }

    public Optional<Cell> cell(String problem, String solver) {
        return Optional.ofNullable(cells.getOrDefault(solver, Map.of()).get(problem));
    }

    public List<Cell> cells(Group group, String solver) {
        Map<String, Cell> own = cells.getOrDefault(solver, Map.of());
        return group.problems().stream().map(own::get).filter(Objects::nonNull).toList();
    }

    /** Every solver's cell on a problem. */
    public List<Cell> cellsOn(String problem) {
        return solvers.keySet().stream()
                .flatMap(solver -> cell(problem, solver).stream())
                .toList();
    }

    /** Every cell, problem by problem. */
    public List<Cell> cells() {
        return Collections.unmodifiableList(inOrder);
    }

    /**
     * A new Tablesaw table with a row for each of {@link #cells()}, which holds medians over the repetitions. Its columns are
     * {@code group}, {@code problem}, {@code solver}, {@code outcome}, {@code solved}, {@code seconds}, {@code iterations},
     * {@code time_limit}, {@code objective}, {@code admissibility}, the generator's parameters, and further measures such as
     * {@code cpu_seconds}. A failure has no measurements.
     */
    public Table table() {
        Map<String, String> groupOf = new HashMap<>();
        groups.forEach(group -> group.problems().forEach(problem -> groupOf.put(problem, group.name())));
        Table copy = table.copy()
                .insertColumn(
                        0,
                        StringColumn.create(
                                "group", inOrder.stream().map(cell -> requireNonNull(groupOf.get(cell.problem())))));
        // The generators' parameters keep the places that they had when the table was released.
        int place = copy.columnIndex(Measure.VIOLATION.field().id());
        for (tech.tablesaw.columns.Column<?> parameter : RunTable.parameters(
                        inOrder, (cell, name) -> parameter(cell.problem(), name))
                .columns()) {
            copy.insertColumn(++place, parameter);
        }
        return copy;
    }

    /** The problems of a group on which a solver's answer has this verdict. */
    public List<String> problemsWith(Group group, String solver, Verdict verdict) {
        return cells(group, solver).stream()
                .filter(cell -> cell.representative().verdict() == verdict)
                .map(Cell::problem)
                .toList();
    }

    /** The solvers that have any row in a group. */
    public List<String> solversIn(Group group) {
        return solvers().stream()
                .filter(solver -> group.problems().stream()
                        .anyMatch(problem -> cell(problem, solver).isPresent()))
                .toList();
    }

    /** The part of a group that all of these solvers have solved. */
    public Group solvedBy(Group group, List<String> some) {
        return group.where(problem -> some.stream()
                .allMatch(solver -> cell(problem, solver).filter(Cell::solved).isPresent()));
    }

    /** Two solvers' cells on each problem of a group that both attempted. */
    public List<Map.Entry<Cell, Cell>> pairs(Group group, String first, String second) {
        return cells(group, first).stream()
                .flatMap(own -> cell(own.problem(), second).map(other -> Map.entry(own, other)).stream())
                .toList();
    }

    /** A solver's cells at each n of a family: one for each seed. */
    public NavigableMap<Double, List<Cell>> bySize(Group group, String solver) {
        return cells(group, solver).stream()
                .collect(
                        Collectors.groupingBy(cell -> group.sizeOf(cell.problem()), TreeMap::new, Collectors.toList()));
    }

    /** The median over seeds of a measure at each n. A size with any failure is left out, since its median would flatter. */
    public NavigableMap<Double, Double> curve(Group group, String solver, ToDoubleFunction<Cell> measure) {
        return Medians.bySize(cells(group, solver), cell -> group.sizeOf(cell.problem()), measure);
    }

    /** The problems of each winner map, as a group that is named after its generator. */
    List<Group> maps() {
        return maps;
    }

    Map<String, String> startUps() {
        return startUps;
    }

    private static boolean isImported(SolverSpec solver) {
        return solver.id().equals(ImportedRun.SOLVER_ID);
    }

    private void addCell(String problem, String solver, Gathering.@Nullable Solves solves) {
        if (solves != null) {
            Cell cell = table.add(problem, solver, solves.run(), solves.rows());
            inOrder.add(cell);
            cells.computeIfAbsent(solver, key -> new HashMap<>()).put(problem, cell);
        }
    }

    /** Returns the stored names of the groups' problems. */
    private List<String> addGroups(Grouping grouping, Choice choice, Predicate<String> kept) {
        List<String> names = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Grouping.Members members : grouping.groups()) {
            List<String> some = members.problems().stream().filter(kept).toList();
            if (!some.isEmpty()) {
                some.forEach(problem ->
                        grouping.generated(problem).ifPresent(source -> generated.put(options.shown(problem), source)));
                groups.add(shownGroup(options.shown(members.name()), some));
                kinds.put(options.shown(members.name()), members.kind());
                names.add(members.name());
                problems.addAll(some);
            }
        }
        choice.requireDistinctLabels(names);
        choice.requireDistinctLabels(problems);
        grouping.maps()
                .forEach((name, members) -> maps.add(shownGroup(
                        options.shown(name),
                        members.stream().distinct().filter(kept).toList())));
        return problems;
    }

    private Group shownGroup(String name, List<String> stored) {
        List<String> problems = stored.stream().map(options::shown).toList();
        return new Group(
                name,
                problems,
                problems.stream()
                        .filter(generated::containsKey)
                        .collect(Collectors.toMap(problem -> problem, problem -> parameter(problem, "n"))));
    }

    private Optional<Group> groupShownAs(String name) {
        return groups.stream().filter(group -> group.name().equals(name)).findFirst();
    }

    private String baselineNamed(String name) {
        String label = solvers.containsKey(options.shown(name)) ? options.shown(name) : name;
        if (!solvers.containsKey(label)) {
            throw InputException.unknown("baseline solver", name, solvers());
        }
        return label;
    }

    static Group union(String name, List<Group> some) {
        return new Group(
                name, some.stream().flatMap(group -> group.problems().stream()).toList(), Map.of());
    }
}
