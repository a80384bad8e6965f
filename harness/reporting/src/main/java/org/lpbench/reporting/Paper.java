package org.lpbench.reporting;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lpbench.problems.io.AtomicFiles;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.figures.Figure;
import org.lpbench.reporting.page.internal.ReportFiles;
import org.lpbench.reporting.page.internal.Summary;
import org.lpbench.reporting.page.internal.Templates;
import org.lpbench.reporting.study.StudySection;
import org.lpbench.reporting.tables.ReportTable;

/** The report as a short paper in two columns, for pdfLaTeX. Figures are cited by their numbers, so that one pass is enough. */
final class Paper {
    private static final int MOST_OF_A_KIND = 4;

    /** A longer ranking would push the text off the first page. */
    private static final int MOST_ROWS_IN_TITLE = 12;

    /** The kinds of figure, in the paper's order, each with what the text says that it shows. */
    enum Topic {
        GROWTH("how time and iterations change with the size of the problem"),
        PROFILES("performance profiles (Dolan and Moré, 2002), in which a higher curve is a better solver"),
        SCATTER("two solvers' times problem by problem, which a mean can hide"),
        MAPS("how the fastest solver changes with the size, the density and the scale of the matrix"),
        THEORY("the iterations themselves, beside what theory allows or as the error falls");

        private final String subject;

        Topic(String subject) {
            this.subject = subject;
        }
    }

    private final ReportFiles files;
    private final Results results;
    private final Map<Topic, List<Figure>> figures = new EnumMap<>(Topic.class);
    private int numbered;

    Paper(ReportFiles files, Results results) {
        this.files = files;
        this.results = results;
    }

    /** Offers figures, of which the paper takes the first few of each kind. */
    void add(Topic topic, List<Figure> offered) {
        List<Figure> taken = figures.computeIfAbsent(topic, key -> new ArrayList<>());
        offered.stream()
                .filter(Figure::hasPoints)
                .limit(MOST_OF_A_KIND - taken.size())
                .forEach(taken::add);
    }

    void addIfNone(Topic topic, List<Figure> offered) {
        if (figures.getOrDefault(topic, List.of()).isEmpty()) {
            add(topic, offered);
        }
    }

    /** Writes report.tex. */
    void write(String title, String about, Summary summary, List<ReportTable> races, StudySection study) {
        Map<String, Object> values = new HashMap<>();
        values.put("title", title);
        values.put("extent", Overview.extent(results));
        values.put("sentences", summary.sentences());
        values.put("ranked", summary.ranking().rowCount() > 0);
        values.put("short", summary.ranking().rowCount() <= MOST_ROWS_IN_TITLE);
        values.put("about", about);
        values.put("solvers", Provenance.solversInProse(results));
        values.put("measured", results.cells().stream().anyMatch(cell -> !cell.imported()));
        List<String> parts = Provenance.parts(results.runs());
        values.put("parts", parts);
        values.put("inParts", parts.size() > 1);
        values.put("machines", Provenance.machines(results.runs()));
        values.put("leaders", Overview.leadersInProse(results));
        values.put("verdicts", new Verdicts(results).inProse());
        // Tables are numbered as they are met, after the ranking.
        values.put(
                "raced",
                races.isEmpty()
                        ? List.of()
                        : List.of(cited("Table", 2, races.size()) + (races.size() == 1 ? " sets" : " set")));
        values.put("races", races.stream().map(ReportTable::id).toList());
        int table = 2 + races.size();
        values.put("permuted", Permutations.table(results).rowCount() > 0 ? List.of(table++) : List.of());
        values.put("claimTable", table);
        values.put(
                "topics",
                figures.entrySet().stream()
                        .filter(topic -> !topic.getValue().isEmpty())
                        .map(topic -> cite(topic.getKey(), topic.getValue()))
                        .toList());
        boolean decided = !study.headline().isEmpty();
        values.put("study", decided ? List.of(study.introduction()) : List.of());
        values.put("cards", decided ? study.cards() : List.of());
        values.put("chose", !study.ownFindings().isEmpty());
        values.put("choices", study.ownFindings());
        values.put(
                "cautions", summary.cautions().isEmpty() ? List.of() : List.of(String.join(" ", summary.cautions())));
        values.put("profiles", !figures.getOrDefault(Topic.PROFILES, List.of()).isEmpty());
        values.put(
                "highs",
                results.solvers().stream()
                        .anyMatch(solver -> results.idOf(solver).startsWith("highs")));
        AtomicFiles.writeText(files.folder().resolve("report.tex"), Templates.latex("paper.mustache", values));
    }

    /** As in "Table 2", "Figures 1 and 2" or "Figures 1 to 4". */
    private static String cited(String noun, int first, int count) {
        return count == 1
                ? noun + " " + first
                : noun + "s " + first + (count == 2 ? " and " : " to ") + (first + count - 1);
    }

    private Map<String, Object> cite(Topic topic, List<Figure> shown) {
        String cited = cited("Figure", numbered + 1, shown.size()) + (shown.size() == 1 ? " shows " : " show ");
        numbered += shown.size();
        return Map.of(
                "text",
                cited + topic.subject + ".",
                "figures",
                shown.stream()
                        .map(figure -> Map.of(
                                "stem", files.write(figure), "name", figure.title(), "caption", figure.caption()))
                        .toList());
    }
}
