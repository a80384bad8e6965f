package org.lpbench.solvers.internal.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.internal.BasisFactor;
import org.lpbench.linalg.internal.SparseVector;

/**
 * A basis with its factor, its values and its reduced costs: the state that the primal method, the dual method and
 * crossover share. Rows and columns of the tableau are computed when they are asked for.
 *
 * <p>The part of the basis that fills in is factored by a dense LU. The factor is updated until the updates have cost
 * as much as a new one, and logicals replace the dependent columns of a singular basis.
 */
final class Tableau {
    static final int NONE = -1;

    /** After updates the factor has lost digits, and a smaller pivot could be noise. */
    private static final double LEAST_PIVOT_AFTER_UPDATES = 1e-7;

    /** How far the pivot found by row may differ from that found by column, after updates and on a fresh factor. */
    private static final double AGREEMENT_AFTER_UPDATES = 1e-8;

    private static final double AGREEMENT_WHEN_FRESH = 1e-4;

    /** What rounding leaves in a sum, as a share of its terms. */
    private static final double ROUNDING = 0x1p-52;

    final ComputationalForm form;
    final BasisFactor factor;
    final PivotBudget budget;

    /** The bounds and costs in force. Phase one and perturbation make them differ from the form's. */
    final double[] lower;

    final double[] upper;
    final double[] cost;

    /** The nonbasic values. A basic variable's entry is only as recent as the last {@link #point()}. */
    final double[] x;

    /** The reduced costs. Those of fixed variables are not kept up between factorisations. */
    final double[] d;

    /** The way that a variable can move: 1 from its lower bound, -1 from its upper, and 0 if basic or fixed. */
    final byte[] direction;

    /** The variable at each position of the basis, and each variable's position or {@link #NONE}. */
    final int[] basic;

    final int[] position;
    final double[] basicValue;
    final double[] basicLower;
    final double[] basicUpper;

    /** The entering column {@code B^-1 a_q}, and the leaving row {@code e_p' B^-1}. */
    final SparseVector column;

    final SparseVector rho;

    /** Random numbers in [0, 1), one for each variable and the same in every run. */
    final double[] random;

    private final Refinement refinement;
    private final SparseVector full;
    private final double[] y;
    private final double[] byRow;
    private double[] byVariable = new double[0];
    private @Nullable PivotRow pivotRow;
    private Tolerances tolerances = Tolerances.SEARCH;
    private boolean factored;

    /** Starts from the basis of logicals, with nothing computed. */
    Tableau(ComputationalForm form, PivotBudget budget) {
        this(form, budget, form.rows());
    }

    /** The same, with room to choose a basis from more candidates than it holds. */
    Tableau(ComputationalForm form, PivotBudget budget, int candidates) {
        this.form = form;
        this.budget = budget;
        int m = form.rows();
        lower = form.lower().clone();
        upper = form.upper().clone();
        cost = form.cost().clone();
        x = new double[form.variables()];
        d = new double[x.length];
        direction = new byte[x.length];
        position = new int[x.length];
        random = new double[x.length];
        basic = new int[m];
        basicValue = new double[m];
        basicLower = new double[m];
        basicUpper = new double[m];
        y = new double[m];
        byRow = new double[m];
        column = new SparseVector(m);
        rho = new SparseVector(m);
        full = new SparseVector(m);
        factor = new BasisFactor(form.a(), Math.max(m, candidates));
        factor.dropBelow(tolerances.drop);
        refinement = new Refinement(form.a(), factor, basic);
        SplittableRandom numbers = new SplittableRandom(1);
        for (int j = 0; j < x.length; j++) {
            random[j] = numbers.nextDouble();
            position[j] = NONE;
            moveToNearestBound(j);
        }
        for (int i = 0; i < m; i++) {
            makeBasic(form.columns() + i, i);
        }
    }

    Tolerances tolerances() {
        return tolerances;
    }

    void use(Tolerances stricter) {
        tolerances = stricter;
        factor.dropBelow(stricter.drop);
    }

    /** Makes a basis of as many of some variables as are independent. All others keep their values. */
    void chooseBasis(int[] candidates, double leastPivot) {
        int[] list = Arrays.copyOf(candidates, Math.max(basic.length, candidates.length));
        budget.countFactorization();
        factor.factor(list, candidates.length, leastPivot);
        System.arraycopy(list, 0, basic, 0, basic.length);
        factored = true;
        for (int j = 0; j < x.length; j++) {
            if (position[j] != NONE) {
                position[j] = NONE;
                direction[j] = (byte) (lower[j] == upper[j] ? 0 : x[j] == upper[j] ? -1 : 1);
            }
        }
        for (int p = 0; p < basic.length; p++) {
            makeBasic(basic[p], p);
        }
    }

    boolean isFresh() {
        return factored && factor.updates() == 0;
    }

    boolean needsFactorization() {
        return tolerances.refinesEveryPivot() || factor.isDue(2L * form.a().nonzeros() + 8L * x.length);
    }

    /** Makes sure that there is a factor, and that it is fresh if a new one is due. */
    void factorizeIfDue() {
        if (!factored || needsFactorization()) {
            factorize();
        }
    }

    /** Factors the basis unless its factor is fresh. If it is singular, logicals replace its dependent columns. */
    void factorize() {
        if (isFresh()) {
            return;
        }
        budget.countFactorization();
        factored = true;
        if (factor.factor(basic, basic.length, tolerances.singular) == 0) {
            return;
        }
        factor.raiseThreshold();
        for (int j = 0; j < x.length; j++) {
            if (position[j] != NONE && basic[position[j]] != j) {
                x[j] = basicValue[position[j]];
                position[j] = NONE;
                moveToNearestBound(j);
            }
        }
        for (int p = 0; p < basic.length; p++) {
            makeBasic(basic[p], p);
        }
    }

    /** Asks for a more stable factor, and returns false if there is none. */
    boolean stabilize() {
        factored = !factor.raiseThreshold() && factored;
        return !factored;
    }

    /** {@code x_B = -B^-1 N x_N}. */
    void computeValues(boolean refined) {
        CscMatrix a = form.a();
        Arrays.fill(byRow, 0);
        for (int j = 0; j < x.length; j++) {
            if (x[j] != 0 && position[j] == NONE) {
                for (int k = a.start()[j], end = a.start()[j + 1]; k < end; k++) {
                    byRow[a.index()[k]] -= a.value()[k] * x[j];
                }
            }
        }
        full.load(byRow);
        factor.ftranInFull(full);
        System.arraycopy(full.value(), 0, basicValue, 0, basic.length);
        if (refined) {
            refinement.primal(point());
            Arrays.setAll(basicValue, p -> x[basic[p]]);
        }
        for (int p = 0; p < basic.length; p++) {
            basicLower[p] = lower[basic[p]];
            basicUpper[p] = upper[basic[p]];
        }
    }

    /** {@code y = B^-T c_B} and {@code d = c - [A, -I]'y}. */
    void computeReducedCosts(boolean refined) {
        multipliers(cost, refined);
        for (int j = 0; j < x.length; j++) {
            d[j] = position[j] == NONE ? cost[j] - form.a().dot(j, y) : 0;
            if (refined && descent(j) > 0 && Math.abs(d[j]) <= ROUNDING * termsOfReducedCost(j)) {
                d[j] = 0;
            }
        }
    }

    private double termsOfReducedCost(int j) {
        CscMatrix a = form.a();
        double terms = Math.abs(cost[j]);
        for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
            terms += Math.abs(a.value()[k] * y[a.index()[k]]);
        }
        return terms;
    }

    /** The multipliers of the basis for some costs, in an array that the next call overwrites. */
    double[] multipliers(double[] costs, boolean refined) {
        for (int p = 0; p < basic.length; p++) {
            byRow[p] = costs[basic[p]];
        }
        full.load(byRow);
        factor.btranInFull(full);
        System.arraycopy(full.value(), 0, y, 0, y.length);
        if (refined) {
            refinement.dual(byRow, y);
        }
        return y;
    }

    /** The values of all variables. */
    double[] point() {
        for (int p = 0; p < basic.length; p++) {
            x[basic[p]] = basicValue[p];
        }
        return x;
    }

    /** The change of all variables as a nonbasic one rises by 1, in an array that the next call overwrites. */
    double[] edge(int variable) {
        byVariable = byVariable.length == x.length ? byVariable : new double[x.length];
        Arrays.fill(byVariable, 0);
        byVariable[variable] = 1;
        refinement.primal(byVariable);
        return byVariable;
    }

    /** FTRAN. */
    void computeColumn(int entering) {
        column.clear();
        addColumn(entering, 1, column);
        factor.ftranEntering(column);
        if (tolerances.refinesEveryPivot()) {
            double[] edge = edge(entering);
            Arrays.setAll(byRow, p -> Math.abs(edge[basic[p]]) > tolerances.drop ? -edge[basic[p]] : 0);
            column.load(byRow);
        }
    }

    /** BTRAN. */
    void computeRho(int leaving) {
        factor.btranLeaving(leaving, rho);
        if (tolerances.refinesEveryPivot()) {
            Arrays.fill(byRow, 0);
            byRow[leaving] = 1;
            System.arraycopy(rho.value(), 0, y, 0, y.length);
            refinement.dual(byRow, y);
            Arrays.setAll(y, i -> Math.abs(y[i]) > tolerances.drop ? y[i] : 0);
            rho.load(y);
        }
    }

    /** PRICE: the product of a row vector with the columns that can move. */
    PivotRow price(SparseVector row) {
        return price(row, true);
    }

    /** The same, but a dense row is left in full. */
    PivotRow priceUnpacked(SparseVector row) {
        return price(row, false);
    }

    private PivotRow price(SparseVector row, boolean packed) {
        if (pivotRow == null) {
            pivotRow = new PivotRow(form, direction);
        }
        pivotRow.compute(row, tolerances.drop, packed);
        return pivotRow;
    }

    /** Must follow any change but {@link #exchange} in which variables can move. */
    void noteDirections() {
        if (pivotRow != null) {
            pivotRow.follow(direction);
        }
    }

    void addColumn(int variable, double weight, SparseVector target) {
        CscMatrix a = form.a();
        for (int k = a.start()[variable], end = a.start()[variable + 1]; k < end; k++) {
            target.add(a.index()[k], weight * a.value()[k]);
        }
    }

    double leastPivot() {
        return factor.updates() == 0 ? tolerances.pivot : LEAST_PIVOT_AFTER_UPDATES;
    }

    /** Whether the pivot is the same by row and by column, which is the test of the factor's accuracy. */
    boolean pivotIsAccurate(int leaving, int entering) {
        double byColumn = column.value()[leaving];
        double difference = Math.abs(form.a().dot(entering, rho.value()) - byColumn);
        return difference < Math.abs(byColumn) * (isFresh() ? AGREEMENT_WHEN_FRESH : AGREEMENT_AFTER_UPDATES);
    }

    /** {@code x_B -= step * change}. */
    void moveBasics(SparseVector change, double step) {
        int[] index = change.index();
        double[] value = change.value();
        for (int k = 0, count = change.count(); k < count; k++) {
            basicValue[index[k]] -= step * value[index[k]];
        }
    }

    /**
     * Changes the basis and its factor, after {@link #computeRho} and {@link #computeColumn}.
     *
     * @param step how far the entering variable has moved
     * @param toUpper whether the leaving variable goes to its upper bound
     */
    void exchange(int leavingPosition, int entering, double step, boolean toUpper) {
        int leaving = basic[leavingPosition];
        factor.update(leavingPosition, column.value()[leavingPosition]);
        position[leaving] = NONE;
        moveToBound(leaving, toUpper);
        makeBasic(entering, leavingPosition);
        basicValue[leavingPosition] = x[entering] + step;
        d[entering] = 0;
        if (pivotRow != null) {
            pivotRow.setMovable(entering, false);
            pivotRow.setMovable(leaving, direction[leaving] != 0);
        }
    }

    private void makeBasic(int variable, int at) {
        basic[at] = variable;
        position[variable] = at;
        direction[variable] = 0;
        basicLower[at] = lower[variable];
        basicUpper[at] = upper[variable];
    }

    /** Puts a nonbasic variable at one bound, or at the other if that one is infinite, or else at 0. */
    void moveToBound(int variable, boolean toUpper) {
        boolean atUpper =
                upper[variable] < Double.POSITIVE_INFINITY && (toUpper || lower[variable] == Double.NEGATIVE_INFINITY);
        x[variable] = atUpper ? upper[variable] : isFree(variable) ? 0 : lower[variable];
        direction[variable] = (byte) (lower[variable] == upper[variable] ? 0 : atUpper ? -1 : 1);
    }

    void moveToNearestBound(int variable) {
        moveToBound(variable, upper[variable] - x[variable] < x[variable] - lower[variable]);
    }

    boolean isFree(int variable) {
        return lower[variable] == Double.NEGATIVE_INFINITY && upper[variable] == Double.POSITIVE_INFINITY;
    }

    /** How far the basic variable at a position is above its upper bound, or if negative below its lower. */
    double violation(int at) {
        double value = basicValue[at];
        return value < basicLower[at] ? value - basicLower[at] : value > basicUpper[at] ? value - basicUpper[at] : 0;
    }

    /** How fast the objective falls as a variable moves in a way that it can. */
    double descent(int variable) {
        return isFree(variable) ? Math.abs(d[variable]) : -direction[variable] * d[variable];
    }

    boolean isPrimalFeasible() {
        for (int p = 0; p < basic.length; p++) {
            if (!(Math.abs(violation(p)) <= tolerances.primal)) {
                return false;
            }
        }
        return true;
    }

    boolean isDualFeasible() {
        for (int j = 0; j < x.length; j++) {
            if (descent(j) > tolerances.dual) {
                return false;
            }
        }
        return true;
    }

    void restoreCosts() {
        System.arraycopy(form.cost(), 0, cost, 0, cost.length);
    }

    /** Nonbasic variables stay on their sides. */
    void restoreBounds() {
        setBounds(form.lower(), form.upper());
    }

    void setBounds(double[] newLower, double[] newUpper) {
        for (int j = 0; j < x.length; j++) {
            lower[j] = newLower[j];
            upper[j] = newUpper[j];
            if (position[j] == NONE) {
                moveToBound(j, direction[j] < 0);
            }
        }
    }
}
