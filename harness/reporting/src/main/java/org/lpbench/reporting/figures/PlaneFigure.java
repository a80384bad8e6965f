package org.lpbench.reporting.figures;

import java.util.ArrayList;
import java.util.List;
import org.lpbench.api.Iteration;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemKind;
import org.lpbench.reporting.figures.Figure.Axis;
import org.lpbench.reporting.figures.Figure.Point;
import org.lpbench.reporting.figures.Figure.Series;
import org.lpbench.reporting.figures.Figure.Stroke;

/** A model of two variables: its feasible region, the central path of its logarithmic barrier, and a solver's iterates. */
public final class PlaneFigure {
    private static final int REGION_STYLE = 5;
    private static final int PATH_STYLE = 6;
    private static final int ITERATE_STYLE = 1;

    private PlaneFigure() {}

    /** Refuses a problem that cannot be drawn. */
    public static void requireDrawable(Problem problem) {
        if (problem.columns() != 2) {
            throw new InputException("--plot needs a model of two variables, and this one has " + problem.columns());
        }
        if (problem.kind() == ProblemKind.SMOOTH) {
            throw new InputException("--plot draws linear constraints only");
        }
    }

    public static Figure of(Problem problem, String solver, List<Iteration> trace) {
        List<Point> iterates = trace.stream()
                .filter(it -> it.phase().equals("main"))
                .map(it -> new Point(it.x()[0], it.x()[1]))
                .toList();
        Polygon region = Polygon.of(problem);
        List<Point> outline = new ArrayList<>(region.corners());
        outline.addAll(region.corners().stream().limit(1).toList());
        // Methods that start on an artificial box would shrink the region to a dot.
        List<Point> near = iterates.stream().filter(region::isNear).toList();
        List<Series> series = List.of(
                new Series("feasible region", REGION_STYLE, Stroke.AREA, outline, List.of()),
                new Series(
                        "central path",
                        PATH_STYLE,
                        Stroke.DASHED,
                        new CentralPath(problem, region).points(),
                        List.of()),
                new Series(
                        solver
                                + (near.size() < iterates.size()
                                        ? " (" + (iterates.size() - near.size()) + " out of view)"
                                        : ""),
                        ITERATE_STYLE,
                        Stroke.MARKED,
                        near,
                        List.of()));
        return new Figure(
                "plane",
                solver + " on " + problem.name(),
                "",
                new Axis(problem.columnName(0), false),
                new Axis(problem.columnName(1), false),
                series);
    }
}
