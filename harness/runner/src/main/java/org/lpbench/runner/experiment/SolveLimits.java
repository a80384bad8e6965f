package org.lpbench.runner.experiment;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.Numbers;

/** What every solver is allowed for one solve. */
public record SolveLimits(double timeSeconds, long memoryBytes, int threads) implements Serializable {
    public static final double DEFAULT_SECONDS = 300;
    public static final long DEFAULT_MEMORY = 4L << 30;

    private static final long LEAST_MEMORY = 32L << 20;
    private static final int MOST_THREADS = 1024;
    private static final double MOST_SECONDS = 1e8;
    private static final Pattern SIZE =
            Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*([kmgt])(?:i?b)?", Pattern.CASE_INSENSITIVE);

    public SolveLimits {
        if (!(timeSeconds > 0 && timeSeconds <= MOST_SECONDS)) {
            throw new InputException("the time limit must be a number of seconds above 0 and at most 1e8, not "
                    + Numbers.format(timeSeconds));
        }
        if (memoryBytes < LEAST_MEMORY) {
            throw new InputException("the memory limit must be at least 32m");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
    }

    public static SolveLimits defaults() {
        return new SolveLimits(
                DEFAULT_SECONDS, DEFAULT_MEMORY, Runtime.getRuntime().availableProcessors());
    }

    /** These limits, with each one that is given replaced. */
    public SolveLimits overriddenBy(@Nullable Double seconds, @Nullable String memory, @Nullable Integer threadCount) {
        return new SolveLimits(
                seconds == null ? timeSeconds : seconds,
                memory == null ? memoryBytes : parseBytes(memory),
                threadCount == null ? threads : threadCount);
    }

    /** The memory limit as the command line takes it. */
    public String memoryText() {
        return memoryBytes % (1L << 30) == 0 ? (memoryBytes >> 30) + "g" : (memoryBytes >> 20) + "m";
    }

    private static long parseBytes(String text) {
        Matcher size = SIZE.matcher(text.strip());
        if (!size.matches()) {
            throw new InputException("the memory limit must be a size such as 512m or 4g, not '" + text + "'");
        }
        int power = 1 + "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT));
        return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
    }
}
