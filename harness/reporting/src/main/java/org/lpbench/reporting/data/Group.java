package org.lpbench.reporting.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lpbench.problems.catalog.Catalog;
import org.lpbench.problems.source.GeneratedSource;
import org.lpbench.runner.experiment.ProblemSpec;

/**
 * Problems that belong together: a generator's family, a public set, or the user's files.
 *
 * @param sizes each problem's n, for a generator's family; otherwise empty
 */
public record Group(String name, List<String> problems, Map<String, Double> sizes) {
    /** Groups problems in the order of their first appearance. */
    static List<Group> of(Collection<ProblemSpec> specs) {
        Map<String, Group> groups = new LinkedHashMap<>();
        for (ProblemSpec spec : specs) {
            String head = spec.locator().split(":", 2)[0];
            GeneratedSource generated = spec.generated().orElse(null);
            String name = generated != null
                    ? generated.family()
                    : Catalog.named(head).map(Catalog::id).orElse("files");
            Group group = groups.computeIfAbsent(name, key -> new Group(key, new ArrayList<>(), new HashMap<>()));
            group.problems.add(spec.id());
            if (generated != null) {
                group.sizes.put(spec.id(), generated.value("n"));
            }
        }
        return List.copyOf(groups.values());
    }

    /** Whether there is a curve against n to draw. */
    public boolean hasSizes() {
        return sizes.values().stream().distinct().count() > 1;
    }

    public double sizeOf(String problem) {
        return sizes.getOrDefault(problem, Double.NaN);
    }

    /** The same group with only some of its problems. */
    public Group where(Predicate<String> kept) {
        List<String> some = problems.stream().filter(kept).toList();
        return new Group(
                name, some, some.stream().filter(sizes::containsKey).collect(Collectors.toMap(id -> id, this::sizeOf)));
    }
}
