package org.lpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;
import org.lpbench.problems.MachineException;
import org.lpbench.problems.source.ProblemSources;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Words;
import org.lpbench.runner.Runner;
import org.lpbench.runner.cluster.Shard;
import org.lpbench.runner.cluster.SlurmRun;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.ProblemSpec;
import org.lpbench.runner.experiment.Protocol;
import org.lpbench.runner.experiment.RowKey;
import org.lpbench.runner.experiment.SolveLimits;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.experiment.SolverSpec;
import org.lpbench.runner.revision.Builds;
import org.lpbench.runner.store.ImportedRun;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.store.TraceThinning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        header = "Run an experiment, check every answer, and write the report.",
        description = {
            "Each row is stored as soon as it is measured. After an interruption, the same command with the same --out resumes.",
            "With more solvers, problems, repetitions or permutations, it adds their rows to the run.",
            "With --exact, it adds proofs to a finished run, and measures nothing again.",
            "",
            "  lpbench run quick",
            "  lpbench run my-experiment.toml --out results/mine",
            "  lpbench run --problems triangular:n=500..2000/500 --solvers ipm,clp",
            ""
        })
final class RunCommand extends BaseCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "EXPERIMENT",
            description = "A built-in name (see 'list experiments') or a .toml file. Flags override it.")
    @Nullable
    String experimentName;

    @Option(
            names = "--problems",
            paramLabel = "P",
            description = "A file, a folder, a generator, a range, a set or one of its problems. May be repeated.")
    List<String> problems = new ArrayList<>();

    @Option(
            names = "--solvers",
            paramLabel = "NAME[,NAME...]",
            description = "The solvers to compare, by id (see 'list solvers') or by their label in the experiment.")
    List<String> solvers = new ArrayList<>();

    @Option(names = "--repetitions", paramLabel = "K", description = "Times that each solve is measured (default: 1).")
    @Nullable
    Integer repetitions;

    @Option(
            names = "--permutations",
            paramLabel = "K",
            description = "Also solve each problem in K seeded orders of its rows and columns (default: 0).")
    @Nullable
    Integer permutations;

    @Mixin
    LimitOptions limits;

    @Option(
            names = "--warm-up",
            paramLabel = "S",
            description = "The most seconds that a worker warms up, and that a short solve is repeated (default: 5).")
    @Nullable
    Double warmUp;

    @Mixin
    ProofOptions proofs;

    @Option(
            names = "--part",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Only these parts of 'published': random, random-mixed, netlib, netlib-permuted, large, winner-map,"
                            + " theory, klee-minty, peers, miplib, two-threads.")
    List<String> parts = new ArrayList<>();

    @Option(names = "--thin-traces", description = "When the run ends, leave most lines out of its long traces.")
    boolean thinTraces;

    @Option(names = "--out", paramLabel = "DIR", description = "The run folder (default: a new one under results/).")
    @Nullable
    Path folder;

    @Option(
            names = "--report-out",
            paramLabel = "DIR",
            description = "The report folder (default: the run's name under reports/).")
    @Nullable
    Path reportFolder;

    @Mixin
    PluginOptions plugins;

    @Mixin
    ClusterOptions cluster;

    @Override
    public Integer call() throws InterruptedException {
        Optional<Builds.Build> built =
                experimentName == null ? Optional.empty() : SuiteOptions.currentBuild(experimentName, plugins, this);
        SolverRegistry registry = built.map(Builds.Build::registry)
                .orElseGet(() -> experimentName == null ? plugins.registry() : plugins.registryFor(experimentName));
        if (PublishedPart.EXPERIMENT.equalsIgnoreCase(experimentName)) {
            return runParts(registry);
        }
        if (!parts.isEmpty()) {
            throw new InputException("only the experiment '" + PublishedPart.EXPERIMENT + "' has parts");
        }
        Experiment asked = overridden(built.map(Builds.Build::experiment).orElseGet(() -> base(registry)), registry);
        Path runFolder = folder == null ? Folders.newRun(asked.name()) : folder;
        List<Run> measured;
        try {
            measured = List.of(measure(asked, runFolder, registry, thinTraces));
        } catch (MachineException e) {
            reportWhatIsStored(runFolder, e);
            throw e;
        }
        return finish(measured, measured, runFolder);
    }

    /** The machine's fault may spoil the report too, and must remain the error that the user sees. */
    private void reportWhatIsStored(Path runFolder, MachineException fault) {
        try {
            Run run = Run.readWhileWritten(runFolder);
            if (cluster.shard == null && !run.rows().isEmpty()) {
                report(new Results(List.of(run)), reportFolder == null ? Folders.reportOf(runFolder) : reportFolder);
            }
        } catch (InputException | MachineException second) {
            fault.addSuppressed(second);
        }
    }

    /** Every part is checked before the first is measured, and the report covers all that the folder holds by then. */
    private int runParts(SolverRegistry registry) throws InterruptedException {
        Path parent = folder == null ? Folders.newRun(PublishedPart.EXPERIMENT) : folder;
        if (Run.existsAt(parent)) {
            throw new InputException(parent + " holds a single run, and the parts need a folder of their own");
        }
        List<PublishedPart> chosen = PublishedPart.named(parts);
        if (chosen.size() > 1 && !(problems.isEmpty() && solvers.isEmpty())) {
            throw new InputException("--problems and --solvers change one part, so name it with --part");
        }
        Map<Path, Experiment> experiments = new LinkedHashMap<>();
        for (PublishedPart part : chosen) {
            Experiment experiment = overridden(part.experiment(registry, this::warn), registry);
            experiment.problems().forEach(problem -> problem.source().requirePresent());
            experiments.put(parent.resolve(part.folderName()), experiment);
        }
        List<Run> measured = new ArrayList<>();
        for (Map.Entry<Path, Experiment> part : experiments.entrySet()) {
            err().println("part: " + part.getKey());
            measured.add(measure(part.getValue(), part.getKey(), registry, true));
        }
        return finish(measured, Run.readAll(parent, this::warn), parent);
    }

    private Run measure(Experiment asked, Path runFolder, SolverRegistry registry, boolean thinned)
            throws InterruptedException {
        Experiment experiment = Run.existsAt(runFolder) ? continuing(asked, runFolder) : asked;
        List<String> sbatchOptions = cluster.sbatchOptions();
        Predicate<RowKey> wanted =
                cluster.shard == null ? key -> true : Shard.parse(cluster.shard).rowsOf(experiment);
        Run run;
        try (ProgressDisplay progress = new ProgressDisplay(err(), runFolder)) {
            if (!cluster.slurm) {
                progress.explainResumingIfStopped();
            }
            run = cluster.slurm
                    ? new SlurmRun(runFolder, TaskCommand.invocation(registry), sbatchOptions, progress)
                            .run(experiment, registry)
                    : Runner.run(experiment, runFolder, registry, progress, wanted);
        }
        if (thinned) {
            TraceThinning.thin(run);
        }
        return run;
    }

    private int finish(List<Run> measured, List<Run> reported, Path runFolder) {
        if (cluster.shard != null) {
            measured.forEach(run -> out().println("results: " + run.folder() + " (shard " + cluster.shard + ", "
                    + Words.count(run.rows().size(), "row") + ")"));
            return Main.DONE;
        }
        report(new Results(reported), reportFolder == null ? Folders.reportOf(runFolder) : reportFolder);
        List<Run> unfinished =
                measured.stream().filter(run -> run.missingRows() > 0).toList();
        unfinished.forEach(run -> err().println("error: some tasks did not finish (see "
                + run.folder().resolve("parts") + "); the same command with --out " + runFolder
                + " submits only those"));
        return unfinished.isEmpty() ? Main.DONE : Main.CHECK_FAILED;
    }

    private Experiment base(SolverRegistry registry) {
        if (experimentName != null) {
            return BuiltInExperiments.find(experimentName, registry, this::warn);
        }
        if (problems.isEmpty() || solvers.isEmpty()) {
            throw new InputException(
                    "name an experiment, as in 'lpbench run quick', or give both --problems and --solvers");
        }
        return new Experiment(
                "run", "", givenProblems(), chosen(List.of(), registry), SolveLimits.defaults(), Protocol.DEFAULT);
    }

    private Experiment overridden(Experiment base, SolverRegistry registry) {
        return base.with(
                        problems.isEmpty() || experimentName == null ? base.problems() : givenProblems(),
                        solvers.isEmpty() ? base.solvers() : chosen(base.solvers(), registry))
                .with(
                        limits.over(base.limits()),
                        proofs.over(base.protocol()
                                .overriddenBy(repetitions, warmUp)
                                .withPermutations(permutations)));
    }

    private List<ProblemSpec> givenProblems() {
        return ProblemSpec.of(problems.stream()
                .flatMap(text -> ProblemSources.expand(text, Path.of(""), List.of(), this::warn).stream())
                .toList());
    }

    private List<SolverSpec> chosen(List<SolverSpec> labelled, SolverRegistry registry) {
        SolverChoice choice = new SolverChoice(labelled, registry);
        return solvers.stream().flatMap(names -> choice.of(names).stream()).toList();
    }

    /** The experiment as it continues the run in a folder. Says what it adds to that run, if anything. */
    private Experiment continuing(Experiment asked, Path runFolder) {
        Run run = Run.readWhileWritten(runFolder);
        ImportedRun.refuse(runFolder, run.manifest(), "resumed or extended");
        Experiment stored = run.experiment();
        if (!asked.protocol().proofs() && stored.protocol().proofs()) {
            warn(runFolder + " began with proofs, and keeps them so that all its rows are judged alike");
        }
        Experiment experiment = asked.keepingNamesOf(stored);
        List<String> additions = experiment.additionsTo(stored);
        if (experiment.conflictWith(stored).isEmpty() && !additions.isEmpty()) {
            err().println("extending " + runFolder + " by " + String.join(", ", additions));
        }
        return experiment;
    }
}
