package org.lpbench.runner.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code and the machine that a run started on.
 *
 * @param commit empty outside a git checkout
 * @param vectorBits the widest vector of doubles that the JVM uses, or 0 without the Vector API
 * @param load the one-minute load average, or null where the system has none
 */
public record Environment(
        String version,
        String commit,
        boolean dirty,
        String jvm,
        List<String> jvmFlags,
        String cpu,
        int cores,
        int vectorBits,
        long memoryBytes,
        String os,
        String host,
        @Nullable Double load) {
    /** What differs from another environment in ways that can change times, one line each. */
    public List<String> differencesFrom(Environment other) {
        List<String> differences = new ArrayList<>();
        note(differences, "CPU", other.cpu, cpu);
        note(differences, "cores", other.cores, cores);
        note(differences, "vector bits", other.vectorBits, vectorBits);
        note(differences, "JVM", other.jvm, jvm);
        note(differences, "JVM flags", other.jvmFlags, jvmFlags);
        note(differences, "OS", other.os, os);
        return differences;
    }

    /** The commit in short, marked if there were uncommitted changes; the version where there is no commit. */
    public String revision() {
        return commit.isEmpty()
                ? version
                : commit.substring(0, Math.min(10, commit.length())) + (dirty ? "+changes" : "");
    }

    private static void note(List<String> differences, String what, Object before, Object after) {
        if (!before.equals(after)) {
            differences.add(what + ": " + before + " against " + after);
        }
    }
}
