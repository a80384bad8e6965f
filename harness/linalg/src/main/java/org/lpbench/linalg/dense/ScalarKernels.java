package org.lpbench.linalg.dense;

/** The fallback for a JVM without the Vector API. */
final class ScalarKernels implements Kernels {
    private static final int WIDTH = 4;

    @Override
    public int tileColumns() {
        return WIDTH;
    }

    @Override
    public void subtractTile(
            int depth,
            double[] a,
            int aAt,
            int aStride,
            double[] b,
            int bAt,
            double[] c,
            int[] cRows,
            int firstRow,
            int cShift) {
        for (int i = 0; i < TILE_ROWS; i++) {
            int row = aAt + i * aStride;
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int k = 0; k < depth; k++) {
                double factor = a[row + k];
                int at = bAt + k * WIDTH;
                s0 += factor * b[at];
                s1 += factor * b[at + 1];
                s2 += factor * b[at + 2];
                s3 += factor * b[at + 3];
            }
            int at = cRows[firstRow + i] + cShift;
            c[at] -= s0;
            c[at + 1] -= s1;
            c[at + 2] -= s2;
            c[at + 3] -= s3;
        }
    }

    @Override
    public void eliminateRow(double[] packed, int row, int from, double[] a, int aAt) {
        for (int k = from; k < row; k++) {
            subtractMultiple(WIDTH, a[aAt + k], packed, k * WIDTH, packed, row * WIDTH);
        }
    }

    @Override
    public double dot(int length, double[] a, int aAt, double[] x, int xAt, double[] scratch) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[aAt + k] * x[xAt + k];
        }
        return sum;
    }

    @Override
    public void subtractMultiple(int length, double factor, double[] a, int aAt, double[] y, int yAt) {
        for (int k = 0; k < length; k++) {
            y[yAt + k] -= factor * a[aAt + k];
        }
    }
}
