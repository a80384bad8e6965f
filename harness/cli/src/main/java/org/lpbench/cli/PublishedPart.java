package org.lpbench.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lpbench.problems.InputException;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.Protocol;
import org.lpbench.runner.experiment.SolverRegistry;

/** The parts of the published experiment. Each is an ordinary run in a subfolder. */
enum PublishedPart {
    RANDOM("published-random", false),
    NETLIB("published-netlib", false),
    LARGE("published-large", false),
    WINNER_MAP("winner-map", false),
    THEORY("theory", true),
    KLEE_MINTY("klee-minty", true),
    PEERS("published-peers", false),
    MIPLIB("published-miplib", false),
    TWO_THREADS("published-two-threads", false);

    static final String EXPERIMENT = "published";
    static final String DESCRIPTION = "The published run, in parts that --part chooses from.";

    private final String builtIn;
    private final boolean traced;

    PublishedPart(String builtIn, boolean traced) {
        this.builtIn = builtIn;
        this.traced = traced;
    }

    /** The parts with these names, or all of them for no name. */
    static List<PublishedPart> named(List<String> names) {
        return names.isEmpty()
                ? List.of(values())
                : names.stream().map(PublishedPart::named).distinct().toList();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A report takes the parts in the order of their folders' names. */
    @SuppressWarnings("EnumOrdinal") // the constants stand in that order
    String folderName() {
        return (ordinal() + 1) + "-" + id();
    }

    Experiment experiment(SolverRegistry registry, Consumer<String> warnings) {
        Experiment experiment = BuiltInExperiments.find(builtIn, registry, warnings);
        Protocol own = experiment.protocol();
        return experiment.with(
                experiment.limits(),
                new Protocol(
                        own.repetitions(),
                        traced,
                        own.tolerance(),
                        own.warmUpSeconds(),
                        own.skipAfter(),
                        own.exactSeconds()));
    }

    private static PublishedPart named(String name) {
        return Stream.of(values())
                .filter(part ->
                        part.id().equalsIgnoreCase(name) || part.folderName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "part", name, Stream.of(values()).map(PublishedPart::id).toList()));
    }
}
