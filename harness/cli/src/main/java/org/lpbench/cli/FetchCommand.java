package org.lpbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;
import org.lpbench.problems.catalog.Catalog;
import org.lpbench.problems.catalog.CatalogEntry;
import org.lpbench.problems.fetch.Fetcher;
import org.lpbench.problems.fetch.FolderOrigin;
import org.lpbench.problems.fetch.HttpOrigin;
import org.lpbench.problems.fetch.Origin;
import org.lpbench.reporting.data.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fetch",
        header = "Download a public set into $$LPBENCH_DATA, or else the user's cache.",
        description = {
            "Files that are present and sound are skipped. HTTPS_PROXY, HTTP_PROXY and NO_PROXY are honoured.",
            "",
            "  lpbench fetch netlib",
            "  lpbench fetch netlib:afiro --from /media/disk/sets",
            ""
        })
final class FetchCommand extends BaseCommand {
    @Parameters(paramLabel = "SET", description = "A set (see 'list problems'), or a part of one.")
    String set;

    @Option(
            names = "--mirror",
            paramLabel = "URL",
            description = "Download URL/SET/FILE instead of the catalogue's addresses.")
    @Nullable
    String mirror;

    @Option(names = "--from", paramLabel = "DIR", description = "Copy DIR/SET/FILE or DIR/FILE instead of downloading.")
    @Nullable
    Path from;

    @Override
    public Integer call() throws InterruptedException {
        if (mirror != null && from != null) {
            throw new InputException("give --mirror or --from, not both");
        }
        String[] parts = set.split(":", 2);
        List<CatalogEntry> entries = Catalog.get(parts[0]).select(parts.length == 2 ? parts[1] : "");
        Origin origin = from != null
                ? new FolderOrigin(from)
                : new HttpOrigin(mirror, System.getenv(), HttpOrigin.Patience.USUAL);
        Fetcher.Summary summary = new Fetcher(Catalog.dataFolder(), origin, err()::println).fetch(entries);
        out().println(summary.fetched() + " fetched and " + summary.present() + " already present in "
                + Catalog.dataFolder().resolve(Catalog.get(parts[0]).id()));
        if (summary.missing() > 0) {
            err().println("error: " + Words.count(summary.missing(), "file")
                    + " could not be fetched; the same command tries only those again");
        }
        return summary.missing() == 0 ? Main.DONE : Main.CHECK_FAILED;
    }
}
