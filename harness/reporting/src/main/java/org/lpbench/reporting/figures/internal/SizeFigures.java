package org.lpbench.reporting.figures.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Conditions;
import org.lpbench.reporting.data.Contest;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.figures.Figure;
import org.lpbench.reporting.figures.Figure.Axis;
import org.lpbench.reporting.figures.Figure.Point;
import org.lpbench.runner.experiment.RowKey;

/** Time and iterations against n for problems that form no family, and so have no curve. */
public final class SizeFigures {
    private SizeFigures() {}

    public static List<Figure> of(Results results, Group group) {
        List<String> solvers = Contest.divisions(results, group).get(0);
        Conditions conditions = new Conditions(results, group, solvers);
        return List.of(
                figure(results, group, solvers, "time", "time (s)", Cell::seconds)
                        .over(conditions.timing()),
                figure(results, group, solvers, "iterations", "iterations", Cell::iterations)
                        .over(conditions.unchecked()));
    }

    private static Figure figure(
            Results results,
            Group group,
            List<String> solvers,
            String subject,
            String label,
            ToDoubleFunction<Cell> measure) {
        List<Figure.Series> series = solvers.stream()
                .map(solver -> Dots.series(
                        results.marked(solver),
                        results.solvers().indexOf(solver),
                        results.cells(group, solver).stream()
                                .filter(Cell::solved)
                                .map(cell -> new Point(
                                        results.sized(cell.problem())
                                                .map(sized -> (double)
                                                        sized.representative().columns())
                                                .orElse(Double.NaN),
                                        measure.applyAsDouble(cell),
                                        cell.problem()))
                                .toList()))
                .toList();
        boolean zeros = series.stream().flatMap(each -> each.points().stream()).anyMatch(point -> point.y() == 0);
        return Dots.figure(
                RowKey.slug(group.name()) + "-" + subject + "-by-size",
                group.name() + ": " + subject + " against n",
                "Each mark is one solved problem." + (zeros ? " A logarithmic axis leaves out the zeros." : ""),
                new Axis("n (variables)", true),
                new Axis(label, true),
                series);
    }
}
