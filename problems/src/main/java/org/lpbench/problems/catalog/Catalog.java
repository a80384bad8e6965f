package org.lpbench.problems.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Reference;

/**
 * The public sets that lpbench knows. It ships their facts, never their files.
 *
 * <p>Three published optima of Maros and Meszaros's QPs are corrected. Those of hues-mod and huestis, 3.4824690e7 and
 * 3.4824690e11, are too high by a relative 6.5e-6: their optimality conditions, solved in rational arithmetic, give
 * 34824463.873345 and 10000 times that. That of liswet8, 7144.7006, lies above its objective at the feasible point 0.
 * Rebuilt from its formula it solves to 714.47006, and the same construction gives the listed optima of liswet7, 9 and
 * 10.
 */
public enum Catalog {
    NETLIB("Netlib's feasible LPs, with the Kennington problems"),
    NETLIB_INFEASIBLE("Chinneck's infeasible LPs"),
    MAROS_MESZAROS("Maros and Mészáros's convex QPs"),
    LARGE("larger LPs from Mészáros's collection and the pds and rail families"),
    MIPLIB("LP relaxations of problems from MIPLIB");

    private static final Pattern ROW_LIMIT = Pattern.compile("max-rows\\s*=\\s*(\\d{1,9})");

    private final String description;

    Catalog(String description) {
        this.description = description;
    }

    public static Optional<Catalog> named(String id) {
        return Arrays.stream(values())
                .filter(catalog -> catalog.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The set with this name. */
    public static Catalog get(String id) {
        return named(id)
                .orElseThrow(() -> InputException.unknown(
                        "set", id, Arrays.stream(values()).map(Catalog::id).toList()));
    }

    /** {@code $LPBENCH_DATA}, or lpbench's folder in the user's cache. */
    public static Path dataFolder() {
        return variable("LPBENCH_DATA").orElseGet(() -> cacheFolder().resolve("data"));
    }

    /** lpbench's folder in the user's cache. */
    public static Path cacheFolder() {
        return variable("XDG_CACHE_HOME")
                .or(() -> variable("LOCALAPPDATA"))
                .orElseGet(() -> variable("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache"))
                .resolve("lpbench");
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    public List<CatalogEntry> entries() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (InputStream in = requireNonNull(Catalog.class.getResourceAsStream(id() + ".csv"));
                CSVParser parser = CSVParser.parse(in, UTF_8, format)) {
            return parser.stream().map(this::entryOf).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The entries that a selector names: all for an empty one, the smaller ones for {@code max-rows=N}, or one by name. */
    public List<CatalogEntry> select(String selector) {
        if (selector.isEmpty()) {
            return entries();
        }
        Matcher limit = ROW_LIMIT.matcher(selector);
        if (!limit.matches()) {
            return List.of(entry(selector));
        }
        int mostRows = Integer.parseInt(limit.group(1));
        return entries().stream().filter(entry -> entry.rows() <= mostRows).toList();
    }

    public CatalogEntry entry(String name) {
        List<CatalogEntry> entries = entries();
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        id() + " problem",
                        name,
                        entries.stream().map(CatalogEntry::name).toList()));
    }

    private CatalogEntry entryOf(CSVRecord row) {
        Reference reference = new Reference(
                Reference.Outcome.valueOf(row.get("status").toUpperCase(Locale.ROOT)),
                row.get("objective").isEmpty() ? Double.NaN : Double.parseDouble(row.get("objective")),
                "catalogue");
        return new CatalogEntry(
                id(),
                row.get("name"),
                row.get("file"),
                Integer.parseInt(row.get("rows")),
                Integer.parseInt(row.get("columns")),
                Integer.parseInt(row.get("nonzeros")),
                reference,
                row.get("sha256"),
                row.get("url"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
