package crease.shell.internal.check;

import crease.base.BadInputException;
import crease.base.Place;
import crease.base.Workers;
import crease.certificate.CertificateReader;
import crease.model.MapFamily;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapChoice;
import crease.shell.internal.cli.ThreadsOption;
import crease.shell.internal.cover.CoveringFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code check}. */
@Command(
    name = "check",
    description = {
      "Checks certificates in exact arithmetic, with none of the code that searches.",
      "Exits with 0 if all are valid and 1 if any is not."
    },
    footer = {
      "  check lozi.json",
      "  check table.jsonl --json",
      "  check my-covering",
      "  check bent.json --map bent-lozi.json"
    })
public final class Check implements Action {
  @Parameters(
      paramLabel = "FILE",
      description = "One certificate, one on each line, or a covering's folder.")
  private Place place = new Place("");

  @Option(
      names = "--map",
      paramLabel = "MAP",
      description = "The family they must belong to; else the installed one that each names.")
  private @Nullable MapChoice map;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Option(names = "--no-work-limit", description = "Checks however long it may take.")
  private boolean noWorkLimit;

  @Override
  public Result run(Context context) throws IOException {
    Workers workers = threads.workers(context);
    Optional<Path> file = place.path().filter(path -> !Files.isDirectory(path));
    if (file.isEmpty()) {
      Optional<MapFamily> family =
          Optional.ofNullable(map).map(given -> given.family(context.services()));
      return new CoveringFolder(context, place).check(family, !noWorkLimit, workers);
    }
    FileCheck check =
        new FileCheck(
            noWorkLimit ? CertificateReader::readWithoutWorkLimit : CertificateReader::read,
            families(context),
            workers);
    CheckReport report = new CheckReport(context.progress());
    check.run(file.get(), report::add);
    if (report.isEmpty()) {
      throw new BadInputException(
          place + " holds no certificate; write one with prove --certificate");
    }
    return report.result();
  }

  /** The family to compare a certificate with, by the name that it gives. */
  private Function<String, Optional<MapFamily>> families(Context context) {
    if (map == null) {
      return context.services().families()::find;
    }
    MapFamily given = map.family(context.services());
    return name -> Optional.of(given);
  }
}
