package org.lpbench.runner;

import org.lpbench.runner.experiment.RowKey;
import org.lpbench.runner.store.Row;

/** Follows a run as it goes. */
public interface RunObserver {
    /** Sees nothing. */
    RunObserver SILENT = new RunObserver() {};

    /** The run has {@code total} rows to its name, of which {@code stored} are already on disk. */
    default void began(long total, long stored) {}

    default void solving(RowKey key) {}

    default void stored(Row row) {}

    default void inform(String news) {}

    default void warn(String warning) {}
}
