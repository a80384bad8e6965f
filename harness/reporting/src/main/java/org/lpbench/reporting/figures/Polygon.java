package org.lpbench.reporting.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.problems.Problem;
import org.lpbench.reporting.figures.Figure.Point;

/** The feasible region of a model of two variables, cut off by a frame where it is unbounded. */
record Polygon(List<HalfPlane> sides, List<Point> corners, double reach) {
    private static final double ROUNDING = 1e-9;

    /** {@code a x + b y <= bound}. */
    record HalfPlane(double a, double b, double bound) {
        double slack(double x, double y) {
            return bound - a * x - b * y;
        }

        boolean holds(Point point) {
            return slack(point.x(), point.y())
                    >= -ROUNDING * (Math.abs(a * point.x()) + Math.abs(b * point.y()) + Math.abs(bound) + 1);
        }

        Point meet(HalfPlane other) {
            double determinant = a * other.b - b * other.a;
            return new Point(
                    (bound * other.b - b * other.bound) / determinant,
                    (a * other.bound - bound * other.a) / determinant);
        }
    }

    static Polygon of(Problem problem) {
        List<HalfPlane> sides = new ArrayList<>();
        for (int i = 0; i < problem.rows(); i++) {
            addRange(
                    sides,
                    problem.matrix().get(i, 0),
                    problem.matrix().get(i, 1),
                    problem.rowLower(i),
                    problem.rowUpper(i));
        }
        for (int j = 0; j < 2; j++) {
            addRange(sides, 1 - j, j, problem.columnLower(j), problem.columnUpper(j));
        }
        double reach = 1.5
                * vertices(sides)
                        .mapToDouble(Polygon::size)
                        .filter(size -> size > 0)
                        .max()
                        .orElseGet(() -> 1
                                + sides.stream()
                                        .mapToDouble(side -> Math.abs(side.bound) / Math.hypot(side.a, side.b))
                                        .max()
                                        .orElse(0));
        List<HalfPlane> framed = new ArrayList<>(sides);
        addRange(framed, 1, 0, -reach, reach);
        addRange(framed, 0, 1, -reach, reach);
        List<Point> corners = vertices(framed).toList();
        Point centre = centreOf(corners);
        return new Polygon(
                sides,
                corners.stream()
                        .sorted(Comparator.comparingDouble(
                                corner -> Math.atan2(corner.y() - centre.y(), corner.x() - centre.x())))
                        .toList(),
                reach);
    }

    Point centre() {
        return centreOf(corners);
    }

    boolean isNear(Point point) {
        return size(point) <= 2 * reach;
    }

    private static double size(Point point) {
        return Math.max(Math.abs(point.x()), Math.abs(point.y()));
    }

    private static Point centreOf(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::x).average().orElse(0),
                points.stream().mapToDouble(Point::y).average().orElse(0));
    }

    private static Stream<Point> vertices(List<HalfPlane> sides) {
        return IntStream.range(0, sides.size())
                .boxed()
                .flatMap(i -> sides.subList(0, i).stream().map(sides.get(i)::meet))
                .filter(point -> Double.isFinite(size(point)) && sides.stream().allMatch(side -> side.holds(point)));
    }

    private static void addRange(List<HalfPlane> sides, double a, double b, double lower, double upper) {
        Stream.of(new HalfPlane(a, b, upper), new HalfPlane(-a, -b, -lower))
                .filter(side -> Double.isFinite(side.bound) && (a != 0 || b != 0))
                .forEach(sides::add);
    }
}
