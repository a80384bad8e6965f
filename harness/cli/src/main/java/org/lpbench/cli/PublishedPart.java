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
    RANDOM(1, "published-random"),
    RANDOM_MIXED(1, "published-random-mixed"),
    NETLIB(2, "published-netlib"),
    NETLIB_PERMUTED(2, "published-netlib-permuted"),
    LARGE(3, "published-large"),
    WINNER_MAP(4, "winner-map"),
    THEORY(5, "theory"),
    KLEE_MINTY(6, "klee-minty"),
    PEERS(7, "published-peers"),
    MIPLIB(8, "published-miplib"),
    TWO_THREADS(9, "published-two-threads");

    static final String EXPERIMENT = "published";
    static final String DESCRIPTION = "The published run, in parts that --part chooses from.";

    /** With fewer, the winner map could not tell a narrow win from a tie. */
    private static final int MAP_REPETITIONS = 3;

    private final int number;
    private final String builtIn;

    PublishedPart(int number, String builtIn) {
        this.number = number;
        this.builtIn = builtIn;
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
    String folderName() {
        return number + "-" + id();
    }

    Experiment experiment(SolverRegistry registry, Consumer<String> warnings) {
        Experiment experiment = BuiltInExperiments.find(builtIn, registry, warnings);
        Protocol own = experiment.protocol();
        return experiment.with(
                experiment.limits().overriddenBy(null, null, this == TWO_THREADS ? 2 : 1),
                new Protocol(
                        this == WINNER_MAP ? MAP_REPETITIONS : own.repetitions(),
                        this == THEORY || this == KLEE_MINTY,
                        own.tolerance(),
                        own.warmUpSeconds(),
                        own.skipAfter(),
                        own.exactSeconds(),
                        own.permutations()));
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
