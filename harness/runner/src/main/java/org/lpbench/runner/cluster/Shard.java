package org.lpbench.runner.cluster;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpbench.problems.InputException;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.ProblemSpec;
import org.lpbench.runner.experiment.RowKey;

/** Part K of N of an experiment: every Nth problem from the Kth. All solvers meet a problem on the same machine. */
public record Shard(int number, int count) {
    public Shard {
        if (number < 1 || number > count) {
            throw new InputException("a shard is K/N with K from 1 to N, not " + number + "/" + count);
        }
    }

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("a shard is K/N, such as 2/8, not '" + text + "'");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    public List<ProblemSpec> problemsOf(Experiment experiment) {
        return IntStream.iterate(number - 1, p -> p < experiment.problems().size(), p -> p + count)
                .mapToObj(experiment.problems()::get)
                .toList();
    }

    public Predicate<RowKey> rowsOf(Experiment experiment) {
        Set<String> own = problemsOf(experiment).stream().map(ProblemSpec::id).collect(Collectors.toSet());
        return key -> own.contains(key.problem());
    }
}
