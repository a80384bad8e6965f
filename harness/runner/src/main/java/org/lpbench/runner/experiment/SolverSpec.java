package org.lpbench.runner.experiment;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A solver with its options, under the label that results show.
 *
 * @param options as the user gave them, without defaults
 */
public record SolverSpec(String label, String id, Map<String, String> options) implements Serializable {
    public SolverSpec {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public static SolverSpec of(String id) {
        return new SolverSpec(id, id, Map.of());
    }
}
