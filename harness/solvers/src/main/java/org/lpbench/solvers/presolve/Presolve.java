package org.lpbench.solvers.presolve;

import static org.lpbench.solvers.presolve.LinkedMatrix.END;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lpbench.api.Basis;
import org.lpbench.api.BasisStatus;
import org.lpbench.linalg.CscBuilder;
import org.lpbench.linalg.Team;
import org.lpbench.linalg.Vectors;
import org.lpbench.linalg.internal.Indices;
import org.lpbench.solvers.form.Program;

/** A reduced program (Andersen and Andersen, 1995), and the way back from its solutions and rays. */
public final class Presolve {
    private static final int MOST_SWEEPS = 4;
    private static final int MOST_ROUNDS = 30;
    private static final double WORTHWHILE_SHARE = 0.01;

    /** For the simplex method a row fewer is worth a few more entries. Substitutions that add none have gone first. */
    private static final int ALLOWED_FILL = 10;

    private static final int LONGEST_SUBSTITUTED_COLUMN = 40;

    private final Program original;
    private final Program reduced;
    private final int[] rowOrigin;
    private final int[] columnOrigin;
    private final Undo[] undos;
    private final Solution solution;

    private Presolve(Program original, Program reduced, int[] rowOrigin, int[] columnOrigin, List<Undo> undos) {
        this.original = original;
        this.reduced = reduced;
        this.rowOrigin = rowOrigin;
        this.columnOrigin = columnOrigin;
        this.undos = undos.toArray(Undo[]::new);
        solution = new Solution(original.rows(), original.columns());
    }

    /** The program as it is. */
    public static Presolve none(Program program) {
        return new Presolve(
                program,
                program,
                IntStream.range(0, program.rows()).toArray(),
                IntStream.range(0, program.columns()).toArray(),
                List.of());
    }

    /** Reduces a program for an interior-point method. */
    public static Presolve of(Program program, Team team) {
        return reduce(new Model(program, false, team::stopIfCancelled), team);
    }

    /** Reduces a program for the simplex method, which gains from eliminations that would fill the normal matrix. */
    public static Presolve forSimplex(Program program, Team team) {
        return reduce(new Model(program, true, team::stopIfCancelled), team);
    }

    private static Presolve reduce(Model model, Team team) {
        applyLocalRules(model);
        sweep(model);
        if (model.isForSimplex()) {
            model.allowSubstitutions(LONGEST_SUBSTITUTED_COLUMN, ALLOWED_FILL);
            applyLocalRules(model);
            sweep(model);
        } else if (DoubletonEquation.areCommon(model)) {
            model.allowLongJoins();
            applyLocalRules(model);
            sweep(model);
        }
        model.stopIfCancelled();
        DependentRows.applyToAll(model, team);
        int[] rows = model.liveRows().stream().toArray();
        int[] columns = model.liveColumns().stream().toArray();
        return new Presolve(model.original(), extract(model, rows, columns), rows, columns, model.undos());
    }

    /** Applies the rules that look at the whole matrix, for as long as that pays. */
    private static void sweep(Model model) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            int before = size(model);
            model.stopIfCancelled();
            DuplicateRow.applyToAll(model);
            DuplicateColumn.applyToAll(model);
            DominatedColumn.applyToAll(model);
            applyLocalRules(model);
            if (before - size(model) <= WORTHWHILE_SHARE * before) {
                break;
            }
        }
    }

    /** The same reduction with its own work space, for another thread. */
    public Presolve copy() {
        return new Presolve(original, reduced, rowOrigin, columnOrigin, List.of(undos));
    }

    /** Whether this is the reduction of that very program. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isOf(Program program) {
        return original == program;
    }

    public Program reduced() {
        return reduced;
    }

    /** The costs that the reduced program's columns had in the original. */
    public double[] originalCosts() {
        return Indices.pick(original.c(), columnOrigin);
    }

    /** Takes a point and its duals back to the original program. */
    public void restore(double[] reducedX, double[] reducedY, double[] x, double[] y) {
        solution.reset(false);
        reduced.clamp(reducedX);
        unwind(reducedX, reducedY, x, y);
    }

    /** Takes a direction and Farkas multipliers back to the original program. */
    public void restoreRays(double[] reducedX, double[] reducedY, double[] x, double[] y) {
        solution.reset(true);
        unwind(reducedX, reducedY, x, y);
    }

    /** Takes a basic solution and its basis back to the original program. An optimal basis stays optimal. */
    public Basis restoreVertex(Basis reducedBasis, double[] reducedX, double[] reducedY, double[] x, double[] y) {
        solution.resetToVertex();
        for (int i = 0; i < rowOrigin.length; i++) {
            solution.rowStatus[rowOrigin[i]] = reducedBasis.rows().get(i);
        }
        for (int j = 0; j < columnOrigin.length; j++) {
            solution.basic[columnOrigin[j]] = reducedBasis.columns().get(j) == BasisStatus.BASIC;
        }
        unwind(reducedX, reducedY, x, y);
        BasisStatus[] columns = new BasisStatus[x.length];
        for (int j = 0; j < x.length; j++) {
            boolean atUpper = original.upper()[j] - x[j] < x[j] - original.lower()[j];
            columns[j] = solution.basic[j] ? BasisStatus.BASIC : atUpper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
        }
        return new Basis(List.of(columns), List.of(solution.rowStatus));
    }

    private void unwind(double[] reducedX, double[] reducedY, double[] x, double[] y) {
        for (int i = 0; i < rowOrigin.length; i++) {
            solution.y[rowOrigin[i]] = reducedY[i];
        }
        for (int j = 0; j < columnOrigin.length; j++) {
            solution.x[columnOrigin[j]] = reducedX[j];
            solution.z[columnOrigin[j]] = solution.datum(
                            reduced.c()[j] + reduced.q().dot(j, reducedX))
                    - reduced.a().dot(j, reducedY);
        }
        for (int step = undos.length - 1; step >= 0; step--) {
            undos[step].undo(solution);
        }
        Vectors.copy(solution.x, x);
        Vectors.copy(solution.y, y);
    }

    private static int size(Model model) {
        return model.liveRows().cardinality() + model.liveColumns().cardinality();
    }

    private static void applyLocalRules(Model model) {
        for (int round = 0;
                round < MOST_ROUNDS
                        && !(model.changedRows().isEmpty()
                                && model.changedColumns().isEmpty());
                round++) {
            model.stopIfCancelled();
            model.activities().refreshIfMostlyStale();
            visit(
                    model.changedRows(),
                    model.liveRows(),
                    row -> SingletonRow.apply(model, row)
                            || RedundantRow.apply(model, row)
                            || ForcingRow.apply(model, row)
                            || DoubletonEquation.apply(model, row));
            visit(
                    model.changedColumns(),
                    model.liveColumns(),
                    column -> model.isLinear(column)
                            && (FixedColumn.apply(model, column)
                                    || DominatedColumn.apply(model, column)
                                    || FreeColumn.apply(model, column)
                                    || ActiveRow.apply(model, column)
                                    || (model.isForSimplex() && SlackColumn.apply(model, column))));
        }
    }

    @SuppressWarnings("ReturnValueIgnored") // the result only stops the rules after the first that applies
    private static void visit(BitSet changed, BitSet live, IntPredicate rules) {
        for (int line = changed.nextSetBit(0); line >= 0; line = changed.nextSetBit(line + 1)) {
            changed.clear(line);
            if (live.get(line)) {
                rules.test(line);
            }
        }
    }

    private static Program extract(Model model, int[] rows, int[] columns) {
        Program original = model.original();
        LinkedMatrix matrix = model.matrix();
        int[] rowPosition = new int[original.rows()];
        for (int i = 0; i < rows.length; i++) {
            rowPosition[rows[i]] = i;
        }
        CscBuilder entries = new CscBuilder(original.a().nonzeros());
        for (int j : columns) {
            for (int entry = matrix.columns().first(j);
                    entry != END;
                    entry = matrix.columns().next(entry)) {
                entries.add(rowPosition[matrix.rows().of(entry)], matrix.value(entry));
            }
            entries.sortColumn();
            entries.endColumn();
        }
        return new Program(
                entries.build(rows.length),
                pick(columns, model::cost),
                original.q().principal(columns, Vectors.filled(original.columns(), 1), columns.length),
                model.constant(),
                pick(rows, model::rowLower),
                pick(rows, model::rowUpper),
                pick(columns, model::lower),
                pick(columns, model::upper));
    }

    private static double[] pick(int[] lines, IntToDoubleFunction value) {
        return IntStream.of(lines).mapToDouble(value).toArray();
    }
}
