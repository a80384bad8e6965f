package org.lpbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.lpbench.reporting.data.Words;
import org.lpbench.runner.RunObserver;
import org.lpbench.runner.experiment.RowKey;
import org.lpbench.runner.store.Row;

/** Shows a run's progress and the time left: a bar on a terminal, and a line for each row in a log. */
final class ProgressDisplay implements RunObserver, AutoCloseable {
    private static final int BAR_WIDTH = 79;
    private static final String CLEAR_LINE = "\r" + " ".repeat(BAR_WIDTH) + "\r";

    private final PrintWriter err;
    private final Path folder;
    private final Set<String> warned = new HashSet<>();
    private long startedAt;
    private @Nullable ProgressBar bar;
    private long total;
    private long resumedAt;
    private long done;

    ProgressDisplay(PrintWriter err, Path folder) {
        this.err = err;
        this.folder = folder;
    }

    @Override
    public void began(long rows, long stored) {
        close();
        startedAt = System.nanoTime();
        total = rows;
        resumedAt = stored;
        done = stored;
        err.println(
                stored > 0
                        ? "resuming " + folder + ": " + stored + " of " + rows + " rows are already stored"
                        : "measuring " + Words.count(rows, "row") + " into " + folder);
        // The launcher knows whether stderr is a terminal; Java can only tell for stdin and stdout.
        if (Boolean.getBoolean("lpbench.terminal") && stored < rows) {
            bar = new ProgressBarBuilder()
                    .setTaskName("")
                    .setInitialMax(rows)
                    .startsFrom(stored, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .continuousUpdate()
                    .setEtaFunction(state -> Optional.of(timeLeft()))
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> err.append('\r').append(line).flush(), BAR_WIDTH))
                    .build();
        }
    }

    @Override
    public void solving(RowKey key) {
        if (bar != null) {
            bar.setExtraMessage(String.format("%-18.18s", key.solver()));
        }
    }

    @Override
    public void stored(Row row) {
        done++;
        if (bar != null) {
            bar.step();
        }
        if (bar == null || !row.verified()) {
            Duration left = timeLeft();
            print(String.format(
                    Locale.ROOT,
                    "[%d/%d, %d:%02d left] %s  %s  %s%s%s",
                    done,
                    total,
                    left.toMinutes(),
                    left.toSecondsPart(),
                    row.problem(),
                    row.solver(),
                    row.verified() ? "verified" : row.outcome(),
                    row.seconds() == null ? "" : "  " + Words.number(row.seconds()) + " s",
                    row.verified() || row.message().isEmpty() ? "" : "  (" + row.message() + ")"));
        }
    }

    @Override
    public void warn(String warning) {
        if (warned.add(warning)) {
            print("warning: " + warning);
        }
    }

    @Override
    public void inform(String news) {
        print(news);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            err.println();
        }
    }

    private Duration timeLeft() {
        return Duration.ofNanos(System.nanoTime() - startedAt)
                .multipliedBy(total - done)
                .dividedBy(Math.max(1, done - resumedAt));
    }

    private void print(String line) {
        err.println((bar == null ? "" : CLEAR_LINE) + line);
    }
}
