package org.lpbench.reporting.figures;

import java.util.ArrayList;
import java.util.List;
import org.lpbench.problems.Problem;
import org.lpbench.problems.SparseMatrix;
import org.lpbench.reporting.figures.Figure.Point;

/** The minimisers of {@code t * objective - sum ln slack} in the plane, by damped Newton steps, for t over 12 decades. */
record CentralPath(Problem problem, Polygon region) {
    private static final int SAMPLES = 160;
    private static final int MOST_STEPS = 200;

    /** The part of the path that is in view; empty if the region has no interior. */
    List<Point> points() {
        Point inside = region.centre();
        if (region.corners().isEmpty()
                || region.sides().stream()
                        .anyMatch(side -> side.slack(inside.x(), inside.y()) <= 1e-12 * region.reach())) {
            return List.of();
        }
        double scale = region.reach()
                * (Math.hypot(problem.cost(0), problem.cost(1))
                        + region.reach()
                                * Math.abs(problem.quadratic().get(0, 0)
                                        + problem.quadratic().get(1, 1)));
        List<Point> path = new ArrayList<>();
        Point point = inside;
        for (int k = 0; k <= SAMPLES; k++) {
            Point centred = centre(point, problem.sense().sign() * Math.pow(10, 12.0 * k / SAMPLES - 4) / scale);
            boolean inView = Math.max(Math.abs(centred.x()), Math.abs(centred.y())) <= region.reach();
            point = inView ? centred : inside;
            if (inView) {
                path.add(centred);
            }
        }
        return path;
    }

    private Point centre(Point from, double t) {
        SparseMatrix q = problem.quadratic();
        double x = from.x();
        double y = from.y();
        double decrement = 1;
        for (int step = 0; step < MOST_STEPS && decrement > 1e-6; step++) {
            double gx = t * (problem.cost(0) + q.get(0, 0) * x + q.get(0, 1) * y);
            double gy = t * (problem.cost(1) + q.get(0, 1) * x + q.get(1, 1) * y);
            double hxx = t * q.get(0, 0);
            double hxy = t * q.get(0, 1);
            double hyy = t * q.get(1, 1);
            for (Polygon.HalfPlane side : region.sides()) {
                double a = side.a() / side.slack(x, y);
                double b = side.b() / side.slack(x, y);
                gx += a;
                gy += b;
                hxx += a * a;
                hxy += a * b;
                hyy += b * b;
            }
            double dx = (hxy * gy - hyy * gx) / (hxx * hyy - hxy * hxy);
            double dy = (hxy * gx - hxx * gy) / (hxx * hyy - hxy * hxy);
            decrement = Math.sqrt(Math.abs(gx * dx + gy * dy));
            x += dx / (1 + decrement);
            y += dy / (1 + decrement);
        }
        return new Point(x, y);
    }
}
