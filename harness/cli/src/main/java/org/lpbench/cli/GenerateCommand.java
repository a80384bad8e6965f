package org.lpbench.cli;

import java.nio.file.Path;
import org.lpbench.problems.Problem;
import org.lpbench.problems.io.ProblemFiles;
import org.lpbench.problems.source.ProblemSources;
import org.lpbench.reporting.data.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        header = "Write a problem as an MPS file.",
        description = {"  lpbench generate symmetric:n=2000,seed=7 --out symmetric.mps.gz", ""})
final class GenerateCommand extends BaseCommand {
    @Parameters(
            paramLabel = "P",
            description = "A generator (see 'list problems'), a catalogue entry, or a file to convert.")
    String problem;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "F.mps",
            description = "The file. An ending of .gz, .bz2 or .xz compresses it.")
    Path file = Path.of("");

    @Option(names = "--fixed", description = "Write fixed MPS, which rounds numbers to 12 characters.")
    boolean fixed;

    @Override
    public Integer call() {
        Problem model = ProblemSources.one(problem).load(this::warn).problem();
        if (fixed) {
            ProblemFiles.writeFixed(model, file);
        } else {
            ProblemFiles.write(model, file);
        }
        err().println("wrote " + file + ": " + Words.count(model.rows(), "row") + ", "
                + Words.count(model.columns(), "column") + ", "
                + Words.count(model.matrix().nonzeros(), "nonzero"));
        return Main.DONE;
    }
}
