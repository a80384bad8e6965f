package org.lpbench.reporting.figures;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * The band above a figure's data where failures are marked, a lane for each series. It lies beyond the labelled part
 * of the axis, so that a time-out can never be read as a time.
 */
record FailureStrip(boolean logarithmic, double bottom, double top, int lanes) {
    private static final double CLEARANCE = 0.05;
    private static final double LANE = 0.04;

    static FailureStrip of(Figure figure) {
        DoubleSummaryStatistics values = figure.series().stream()
                .flatMap(series -> figure.drawable(series).stream())
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.high()))
                .summaryStatistics();
        int lanes = (int) figure.series().stream()
                .filter(series -> !series.gaps().isEmpty())
                .count();
        boolean logarithmic = figure.y().logarithmic();
        return new FailureStrip(
                logarithmic,
                logarithmic ? Math.min(values.getMin(), values.getMax() / 10) : Math.min(0, values.getMax() - 1e-9),
                values.getMax(),
                lanes);
    }

    /** The line between the data and the strip. */
    double border() {
        return above(CLEARANCE);
    }

    double lane(int index) {
        return above(CLEARANCE + LANE * (index + 1));
    }

    private double above(double share) {
        return logarithmic ? top * StrictMath.pow(top / bottom, share) : top + share * (top - bottom);
    }
}
