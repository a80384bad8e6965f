package org.lpbench.problems;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** The SHA-256 of a problem's numbers. Names, file format and compression do not change it. */
public final class ProblemDigest {
    private final MessageDigest digest = newSha256();
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

    private ProblemDigest() {}

    public static String of(Problem problem) {
        ProblemDigest hash = new ProblemDigest();
        hash.put(problem.sense().sign(), problem.constant());
        hash.put(problem.copyCosts());
        hash.put(problem.copyColumnLower());
        hash.put(problem.copyColumnUpper());
        hash.put(problem.copyRowLower());
        hash.put(problem.copyRowUpper());
        hash.put(problem.matrix());
        if (problem.kind() != ProblemKind.LINEAR) {
            hash.put(problem.quadratic());
            problem.objectiveFunction().ifPresent(function -> hash.put(-1, function));
            problem.rowFunctions().forEach(hash::put);
        }
        hash.digest.update(hash.buffer.flip());
        return HexFormat.of().formatHex(hash.digest.digest());
    }

    /** A fresh SHA-256 engine, which every JVM must provide. */
    public static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Code cannot be hashed, so a function is known by its value at a fixed point, to a precision that any JVM agrees on. */
    private void put(int row, SmoothFunction function) {
        int[] columns = function.columns();
        putOne(row);
        put(IntStream.of(columns).asDoubleStream().toArray());
        if (function instanceof QuadraticFunction quadratic) {
            put(quadratic.q());
        } else {
            putOne((float) function.value(IntStream.range(0, columns.length)
                    .mapToDouble(k -> 1.0 / (2 + k % 7))
                    .toArray()));
        }
    }

    private void put(SparseMatrix matrix) {
        putOne(matrix.rows());
        for (int j = 0; j < matrix.columns(); j++) {
            putOne(matrix.end(j));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                putOne(matrix.row(k));
                putOne(matrix.value(k));
            }
        }
    }

    private void put(double... values) {
        putOne(values.length);
        for (double value : values) {
            putOne(value);
        }
    }

    private void putOne(double value) {
        if (!buffer.hasRemaining()) {
            digest.update(buffer.flip());
            buffer.clear();
        }
        buffer.putDouble(value + 0.0); // adding 0 turns -0 into 0
    }
}
