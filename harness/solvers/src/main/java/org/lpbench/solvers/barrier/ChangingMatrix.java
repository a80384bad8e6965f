package org.lpbench.solvers.barrier;

import java.util.Arrays;
import java.util.function.Consumer;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.problems.InputException;
import org.lpbench.problems.SparseMatrix;
import org.lpbench.solvers.form.Program;

/** A constant matrix plus entries that keep their places and change their values. */
final class ChangingMatrix {
    private final CscMatrix constant;
    private final CscMatrix sum;

    /** The changing entries are listed once, to find their places. */
    ChangingMatrix(CscMatrix constant, Consumer<SparseMatrix.EntryConsumer> changing) {
        this.constant = constant;
        SparseMatrix.Builder places = new SparseMatrix.Builder();
        SparseMatrix.EntryConsumer mark = (row, column, value) -> places.add(row, column, 1);
        visitConstant(mark);
        changing.accept(mark);
        sum = Program.copy(places.build(constant.rows(), constant.columns()));
        reset();
    }

    CscMatrix sum() {
        return sum;
    }

    /** Goes back to the constant part. */
    void reset() {
        Arrays.fill(sum.value(), 0);
        visitConstant(this::add);
    }

    void add(int row, int column, double value) {
        int entry = Arrays.binarySearch(sum.index(), sum.start()[column], sum.start()[column + 1], row);
        if (entry < 0) {
            throw new InputException("a function's Hessian must list the same positions at every point");
        }
        sum.value()[entry] += value;
    }

    private void visitConstant(SparseMatrix.EntryConsumer entries) {
        for (int j = 0; j < constant.columns(); j++) {
            for (int k = constant.start()[j]; k < constant.start()[j + 1]; k++) {
                entries.accept(constant.index()[k], j, constant.value()[k]);
            }
        }
    }
}
