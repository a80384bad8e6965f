package org.lpbench.reporting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.WinnerMap;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.figures.Figure;
import org.lpbench.reporting.figures.FigureImages;
import org.lpbench.reporting.page.Page;
import org.lpbench.reporting.page.internal.ReportFiles;
import org.lpbench.reporting.page.internal.Summary;
import org.lpbench.reporting.study.StudySection;
import org.lpbench.reporting.tables.PairTables;
import org.lpbench.reporting.tables.ProblemTables;
import org.lpbench.reporting.tables.ReportTable;
import org.lpbench.reporting.tables.SummaryTables;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.store.Run;

/** Writes the report of one or more runs. The same runs give the same bytes. */
public final class Report {
    private final Results results;
    private final ReportFiles files;
    private final ReportFigures figures;
    private final StudySection study;
    private final Optional<Ranking> ranking;
    private final String title;
    private final Page page;

    private final String about;
    private final Paper paper;

    private Report(Results results, Path folder) {
        this.results = results;
        files = new ReportFiles(folder);
        figures = new ReportFigures(results);
        study = new StudySection(results);
        ranking = Ranking.of(results);
        List<Experiment> experiments =
                results.runs().stream().map(Run::experiment).toList();
        List<String> names =
                experiments.stream().map(Experiment::name).distinct().toList();
        boolean studyInParts = names.size() > 1 && !study.headline().isEmpty();
        title = "lpbench: " + (studyInParts ? "interior-point methods against simplex" : String.join(", ", names));
        about = study.headline().isEmpty() ? "" : StudySection.ABOUT;
        String parts = studyInParts
                ? ""
                : names.size() > 1
                        ? "The experiments are " + Words.list(names) + "."
                        : experiments.stream()
                                .map(Experiment::description)
                                .distinct()
                                .collect(Collectors.joining(" "));
        String own =
                Provenance.ownSolvers(results, ranking.map(Ranking::solvers).orElse(List.of()));
        page = new Page(
                files,
                title,
                Stream.of(parts, about, Overview.extent(results), own, study.variants())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" ")));
        paper = new Paper(files, results);
    }

    /** Writes index.html, report.tex, figures/ and tables/ in the folder, and returns the path of the page. */
    public static Path write(Results results, Path folder, Consumer<String> warnings) {
        FigureImages.requireFonts();
        List<String> cautions = Overview.warnings(results);
        cautions.forEach(warnings);
        return new Report(results, folder).write(cautions);
    }

    private Path write(List<String> cautions) {
        Summary summary = new Summary(
                ranking.map(first -> Headline.of(results, first, study, figures.leadFamilies()))
                        .orElseGet(() -> List.of(new Verdicts(results).summary())),
                ranking.map(Ranking::table)
                        .orElseGet(() -> new ReportTable.Builder<>(List.of()).build("summary", "Ranking", "")),
                cautions,
                figures.lead());
        page.summary(summary);
        paper.add(Paper.Topic.GROWTH, summary.figures());
        addMaps(ranking.map(first -> Headline.rivals(first, study)).orElse(List.of()));
        study.addTo(page);
        List<ReportTable> races = SummaryTables.races(results);
        page.section("Against HiGHS");
        races.forEach(page::table);
        addComparisons();
        figures.detailed().forEach(this::addGroup);
        addDetails();
        paper.write(title, (about + " " + study.variants()).strip(), summary, races, study);
        return page.write();
    }

    /** Where the maps lack a rival's options, its solver's defaults stand in. */
    private void addMaps(List<String> leading) {
        List<WinnerMap> all = WinnerMap.allIn(results);
        List<String> mapped =
                all.stream().flatMap(map -> map.solvers().stream()).toList();
        List<String> rivals = leading.stream()
                .map(label -> mapped.contains(label)
                        ? label
                        : results.labelOf(results.idOf(label)).orElse(label))
                .distinct()
                .toList();
        List<Figure> maps = figures.winnerMaps(rivals);
        page.section("Where each solver wins");
        if (rivals.size() > 1) {
            RatioRange.inWords(all, rivals.get(1), rivals.get(0)).ifPresent(page::paragraph);
        }
        page.figures(maps);
        paper.add(Paper.Topic.MAPS, maps.stream().limit(2).toList());
    }

    private void addComparisons() {
        List<Figure> scatters = ranking.map(figures::scatters).orElse(List.of());
        List<Figure> profiles = ranking.map(figures::profiles).orElse(List.of());
        page.foldedSection("Rankings", "For each set of problems, with failures charged the time limit")
                .list(Overview.leaders(results))
                .table(SummaryTables.ranking(results))
                .figures(profiles)
                .table(SummaryTables.winners(results));
        paper.add(Paper.Topic.PROFILES, profiles);
        page.foldedSection("Problem by problem", "A column for each solver, with the best in bold");
        ProblemTables.all(results).forEach(page::table);
        page.foldedSection("Permutations", "How far the order of the rows and columns moves times and iterations")
                .table(Permutations.table(results));
        page.foldedSection("One solver against another", "Times problem by problem, and the ratio for every pair")
                .figures(scatters)
                .table(SummaryTables.headToHead(results));
        paper.add(Paper.Topic.SCATTER, scatters.stream().limit(1).toList());
    }

    private void addGroup(Group group) {
        List<Figure> all = figures.of(group);
        all.forEach(files::write);
        List<Figure> shown = all.stream()
                .filter(figure -> !ReportFigures.isLinearTwin(figure, all))
                .toList();
        page.foldedSection(
                        "Problems: " + group.name(),
                        Words.count(shown.size(), "figure") + " on "
                                + Words.count(group.problems().size(), "problem"))
                .figures(shown);
        paper.add(
                Paper.Topic.THEORY,
                shown.stream()
                        .filter(figure -> figure.id().matches(".*-(bounds|convergence)"))
                        .limit(1)
                        .toList());
        paper.addIfNone(
                Paper.Topic.PROFILES,
                shown.stream()
                        .filter(figure -> figure.id().matches(".*-profile(-iterations|-without-leader)?"))
                        .toList());
    }

    private void addDetails() {
        ProofSection proofs = new ProofSection(results);
        Crossovers crossovers = new Crossovers(results);
        Verdicts verdicts = new Verdicts(results);
        page.foldedSection("Growth with n", "Fitted exponents, and the sizes at which one solver overtakes another")
                .table(SummaryTables.growth(results))
                .table(SummaryTables.crossings(results));
        page.foldedSection("Verification and failures", "What was not solved, why, and the solvers' logs")
                .list(verdicts.findings())
                .table(verdicts.evidence());
        Failures.addTo(page, results);
        proofs.addTo(page);
        page.foldedSection("Every result", "Each solver on each problem, alone and in pairs")
                .list(crossovers.findings())
                .table(SummaryTables.everyResult(results))
                .table(crossovers.table())
                .table(Overview.relaxations(results));
        PairTables.all(results).forEach(page::table);
        page.foldedSection(
                "How it was measured", "The limits, the machine, the solvers' versions, and how to run it again");
        for (int index = 0; index < results.runs().size(); index++) {
            Provenance.addTo(page, results.runs().get(index), index);
        }
    }
}
