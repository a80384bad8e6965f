package org.lpbench.reporting.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.AtomicFiles;

/** Renders figures, with no display. */
public final class FigureImages {
    private static final double PIXELS_PER_UNIT = 1.5;
    private static final Pattern LONG_DECIMAL = Pattern.compile("(\\d\\.\\d{2})\\d+(?![\\dE])");

    private FigureImages() {}

    /** Fails with advice if this JVM cannot draw text. */
    public static void requireFonts() {
        System.setProperty("java.awt.headless", "true");
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                    .createGlyphVector(new FontRenderContext(null, true, true), "n")
                    .getOutline();
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    "figures need fonts, and this JVM finds none; install fontconfig, libfreetype6, libharfbuzz0b and fonts-dejavu-core "
                            + "(Debian's names), then run 'lpbench report'",
                    e);
        }
    }

    /** Writes a figure as SVG if the file's name says so, and otherwise as PNG. */
    public static void write(Figure figure, Path file) {
        if (!figure.hasPoints()) {
            throw new InputException("there is nothing to draw in " + file + ": no feasible region and no iterate");
        }
        AtomicFiles.write(
                file,
                out -> out.write(
                        file.toString().toLowerCase(Locale.ROOT).endsWith(".svg") ? svg(figure) : png(figure)));
    }

    private static byte[] png(Figure figure) {
        XYChart chart = ChartMaker.chartOf(figure);
        BufferedImage image = new BufferedImage(
                (int) (PIXELS_PER_UNIT * chart.getWidth()),
                (int) (PIXELS_PER_UNIT * chart.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        chart.paint(graphics, chart.getWidth(), chart.getHeight());
        graphics.dispose();
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            ImageIO.write(image, "png", out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] svg(Figure figure) {
        try {
            String text = new String(ChartEncoder.getBytes(ChartMaker.chartOf(figure), "svg"), UTF_8);
            // Text is drawn as outlines, so every long number is a coordinate; a hundredth of a unit is precise enough.
            return withStableIds(LONG_DECIMAL.matcher(text).replaceAll("$1")).getBytes(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The encoder names clip paths by hash codes, which differ from one run to the next. */
    private static String withStableIds(String svg) {
        Map<String, String> ids = new HashMap<>();
        return Pattern.compile("clip-?\\d+")
                .matcher(svg)
                .replaceAll(id -> ids.computeIfAbsent(id.group(), key -> "clip" + ids.size()));
    }
}
