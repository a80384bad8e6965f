package org.lpbench.linalg;

/**
 * A matrix held by columns and by rows, so that both of its products are dot products that threads can share. Each
 * entry of a result is summed by one thread in one order.
 */
public final class SharedMatrix {
    private static final int LEAST_SHARED_WORK = 40_000;
    private static final int WORK_PER_TASK = 20_000;
    private static final int MOST_TASKS = 64;

    private final Half byColumns;
    private final Half byRows;

    public SharedMatrix(CscMatrix matrix, Team team) {
        byColumns = new Half(matrix, team);
        byRows = new Half(matrix.transpose(), team);
    }

    public CscMatrix matrix() {
        return byColumns.lines;
    }

    public CscMatrix transposed() {
        return byRows.lines;
    }

    public int rows() {
        return matrix().rows();
    }

    public int columns() {
        return matrix().columns();
    }

    /** Takes note that the matrix's values have been changed in place. */
    public void valuesChanged() {
        Vectors.copy(matrix().transpose().value(), transposed().value());
    }

    /** {@code y = A x}. */
    public void multiply(double[] x, double[] y) {
        byRows.multiply(x, y);
    }

    /** {@code x = A'y}. */
    public void multiplyTransposed(double[] y, double[] x) {
        byColumns.multiply(y, x);
    }

    private static final class Half implements Team.Job {
        private final CscMatrix lines;
        private final Team team;
        private final int[] taskStart;
        private double[] in = new double[0];
        private double[] out = new double[0];

        Half(CscMatrix lines, Team team) {
            this.lines = lines;
            this.team = team;
            long work = lines.nonzeros() + 2L * lines.columns();
            int tasks = work < LEAST_SHARED_WORK ? 1 : (int) Math.min(MOST_TASKS, 2 * (work / WORK_PER_TASK / 2));
            taskStart = new int[tasks + 1];
            int line = 0;
            for (int task = 1; task <= tasks; task++) {
                while (lines.start()[line] + 2L * line < work * task / tasks) {
                    line++;
                }
                taskStart[task] = line;
            }
        }

        void multiply(double[] vector, double[] result) {
            in = vector;
            out = result;
            team.run(taskStart.length - 1, true, this);
        }

        @Override
        public void run(int task, int worker) {
            int[] start = lines.start();
            int[] index = lines.index();
            double[] value = lines.value();
            double[] x = in;
            double[] y = out;
            int k = start[taskStart[task]];
            for (int line = taskStart[task], last = taskStart[task + 1]; line < last; line++) {
                int end = start[line + 1];
                double even = 0;
                double odd = 0;
                // Stepping k by a test that the JIT cannot count keeps it from unrolling loops that are mostly short.
                while (end - k > 1) {
                    even += value[k] * x[index[k]];
                    odd += value[k + 1] * x[index[k + 1]];
                    k += 2;
                }
                y[line] = k < end ? even + odd + value[k] * x[index[k]] : even + odd;
                k = end;
            }
        }
    }
}
