package org.lpbench.linalg.ldl;

import java.util.Arrays;
import org.lpbench.linalg.dense.Kernels;

/** Subtracts {@code L D L'} of finished panels from the panel being computed. One thread owns one of these. */
final class PanelUpdater {
    private static final int ROWS = Kernels.TILE_ROWS;
    /** Below this many products for each row, packing and tiling cost more than they save. */
    private static final int FEWEST_TILED_PRODUCTS = 12;

    private final Panels panels;
    private final Kernels kernels;
    private final int tileWidth;
    private final double[] factor;
    private final double[] pivots;
    private final int[] rowOffset;
    private final int[] tileRows = new int[ROWS];
    private final int[] scratchRows = new int[ROWS];
    private final int[] columns = new int[Panels.MAX_WIDTH];
    private final double[] scratch;
    /** Where this thread's packed block starts in the factor's own array. */
    private final int packedAt;

    private int targetFirst;
    private int targetWidth;

    PanelUpdater(Panels panels, Kernels kernels, double[] factor, int packedAt, double[] pivots) {
        this.packedAt = packedAt;
        this.panels = panels;
        this.kernels = kernels;
        this.factor = factor;
        this.pivots = pivots;
        tileWidth = kernels.tileColumns();
        rowOffset = new int[pivots.length];
        scratch = new double[ROWS * tileWidth];

        Arrays.setAll(scratchRows, i -> i * tileWidth);
    }

    /** The room that one thread's packed block needs, in whole cache lines. */
    static int packedLength(Panels panels, Kernels kernels) {
        return 8 * (panels.widest() * (panels.widest() + kernels.tileColumns()) / 8 + 1);
    }

    void begin(int target) {
        panels.locateRows(target, rowOffset);
        targetFirst = panels.first()[target];
        targetWidth = panels.width(target);
    }

    /** Applies the source's rows from {@code from} down, of which those before {@code to} are the target's columns. */
    void subtract(int source, int from, int to) {
        int depth = panels.width(source);
        int count = to - from;
        int rowsAt = panels.rowStart()[source] + from;
        int height = panels.height()[source] - from;
        int at = panels.valueStart()[source] + from * depth;
        int pivotsAt = panels.first()[source];
        int[] rows = panels.rows();
        for (int j = 0; j < count; j++) {
            columns[j] = rows[rowsAt + j] - targetFirst;
        }
        if (depth == 1 && count < tileWidth) {
            subtractColumn(at, rowsAt, height, count, pivots[pivotsAt]);
        } else if (count == 1 || depth * count < FEWEST_TILED_PRODUCTS) {
            subtractSmall(at, depth, rowsAt, height, count, pivotsAt);
        } else {
            subtractTiled(at, depth, rowsAt, height, count, pivotsAt);
        }
    }

    private void subtractColumn(int at, int rowsAt, int height, int count, double pivot) {
        int[] rows = panels.rows();
        for (int j = 0; j < count; j++) {
            double scaled = factor[at + j] * pivot;
            int column = columns[j];
            for (int i = j; i < height; i++) {
                factor[rowOffset[rows[rowsAt + i]] + column] -= factor[at + i] * scaled;
            }
        }
    }

    private void subtractSmall(int at, int depth, int rowsAt, int height, int count, int pivotsAt) {
        int[] rows = panels.rows();
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < depth; k++) {
                factor[packedAt + k] = factor[at + j * depth + k] * pivots[pivotsAt + k];
            }
            int column = columns[j];
            for (int i = j; i < height; i++) {
                factor[rowOffset[rows[rowsAt + i]] + column] -=
                        kernels.dot(depth, factor, at + i * depth, factor, packedAt, scratch);
            }
        }
    }

    /**
     * Where the columns lie close together they are packed with zeros between, and tiles go straight into the target.
     * Otherwise each tile is computed aside and scattered.
     */
    private void subtractTiled(int at, int depth, int rowsAt, int height, int count, int pivotsAt) {
        int[] rows = panels.rows();
        int spreadTiles = (columns[count - 1] - columns[0]) / tileWidth + 1;
        int tightTiles = (count - 1) / tileWidth + 1;
        boolean spread = spreadTiles * (depth + 6) <= tightTiles * (depth + 8) + 2 * count;
        int tiles = spread ? spreadTiles : tightTiles;
        pack(at, depth, count, pivotsAt, spread, tiles);
        for (int i = 0; i < height; i += ROWS) {
            int valid = Math.min(ROWS, height - i);
            for (int r = 0; r < valid; r++) {
                tileRows[r] = rowOffset[rows[rowsAt + i + r]];
            }
            // Tiles wholly above the diagonal are never read.
            int last = Math.min(count, i + ROWS) - 1;
            int needed = (spread ? columns[last] - columns[0] : last) / tileWidth + 1;
            int paired = spread && valid == ROWS ? Math.min(needed, (targetWidth - columns[0]) / tileWidth) & -2 : 0;
            for (int t = 0; t < paired; t += 2) {
                kernels.subtractTilePair(
                        depth,
                        factor,
                        at + i * depth,
                        depth,
                        factor,
                        packedAt + t * depth * tileWidth,
                        factor,
                        tileRows,
                        columns[0] + t * tileWidth);
            }
            for (int t = paired; t < needed; t++) {
                int shift = columns[0] + t * tileWidth;
                int tileAt = packedAt + t * depth * tileWidth;
                // A tile may overhang into the panel's next row, where it subtracts zeros; it must not leave the panel.
                if (spread
                        && valid == ROWS
                        && (shift + tileWidth <= targetWidth || (targetWidth >= tileWidth && i + ROWS < height))) {
                    kernels.subtractTile(
                            depth, factor, at + i * depth, depth, factor, tileAt, factor, tileRows, 0, shift);
                    continue;
                }
                Arrays.fill(scratch, 0);
                kernels.subtractTile(depth, factor, at + i * depth, depth, factor, tileAt, scratch, scratchRows, 0, 0);
                if (spread) {
                    addRuns(valid, shift, Math.min(tileWidth, targetWidth - shift));
                } else {
                    scatter(valid, t * tileWidth, Math.min(tileWidth, count - t * tileWidth));
                }
            }
        }
    }

    /** Packs {@code D L'} for the target's columns, one tile after another. */
    private void pack(int at, int depth, int count, int pivotsAt, boolean spread, int tiles) {
        if (count < tiles * tileWidth) {
            Arrays.fill(factor, packedAt, packedAt + tiles * tileWidth * depth, 0);
        }
        for (int j = 0; j < count; j++) {
            int place = spread ? columns[j] - columns[0] : j;
            int lane = place & (tileWidth - 1);
            int to = packedAt + (place - lane) * depth + lane;
            int from = at + j * depth;
            for (int k = 0; k < depth; k++) {
                factor[to + k * tileWidth] = factor[from + k] * pivots[pivotsAt + k];
            }
        }
    }

    private void addRuns(int valid, int shift, int length) {
        for (int r = 0; r < valid; r++) {
            kernels.subtractMultiple(length, -1, scratch, r * tileWidth, factor, tileRows[r] + shift);
        }
    }

    private void scatter(int valid, int firstColumn, int count) {
        for (int j = 0; j < count; j++) {
            int column = columns[firstColumn + j];
            for (int r = 0; r < valid; r++) {
                factor[tileRows[r] + column] += scratch[r * tileWidth + j];
            }
        }
    }
}
