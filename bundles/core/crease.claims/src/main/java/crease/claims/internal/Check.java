package crease.claims.internal;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.Place;
import crease.base.PlugIns;
import crease.claims.Checkers;
import crease.claims.Citation;
import crease.claims.FolderChecker;
import crease.claims.LatexOutput;
import crease.model.MapFamily;
import crease.options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code check}. */
@Component(property = Command.NAME_PROPERTY + Check.NAME)
@Capability(namespace = Command.CAPABILITY, name = Check.NAME)
public final class Check implements Command {
  static final String NAME = "check";

  private static final Option<Place> FILE =
      Option.place(
              "file",
              "FILE",
              "a file with one certificate, or with one on each line; or the folder of a covering")
          .with(Option.Trait.UNNAMED)
          .with(Option.Trait.REQUIRED);
  private static final Option<String> MAP =
      MapChoice.option(
          "the map that the certificates must be about; unless given, the family that each names, or else its own formulas");
  private static final Option<Boolean> NO_WORK_LIMIT =
      Option.flag(
          "no-work-limit", "lifts the limit on the work that one certificate may take to check");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Checks certificates in exact arithmetic, with none of the code that searches.";
  }

  @Override
  public List<String> remarks() {
    return List.of("Exits with 0 if all are valid and 1 if any is not.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "check lozi.json",
        "check table.jsonl --json",
        "check my-covering --latex region.tex",
        "check bent.json --map bent-lozi.json");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public boolean takesMap() {
    return false;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FILE, MAP, Call.THREADS, NO_WORK_LIMIT, LatexOutput.OPTION);
  }

  @Override
  public Result run(Call call) throws IOException {
    Place place = call.get(FILE);
    Optional<Path> file = place.path().filter(path -> !Files.isDirectory(path));
    if (call.options().has(LatexOutput.OPTION)
        && file.filter(path -> Files.exists(path) && !Files.isRegularFile(path)).isPresent()) {
      throw new BadInputException(
          "--latex cites a file by its SHA-256; save the certificates, and check that file");
    }
    try (LatexOutput latex = LatexOutput.of(call, file)) {
      if (file.isPresent()) {
        return latex.finish(
            ofFile(file.get(), call), () -> Optional.of(Citation.ofFile(file.get())));
      }
      FolderChecker checker = call.services().get(FolderChecker.class, "crease.cover");
      Result result =
          PlugIns.ask(
              checker, () -> checker.check(place, given(call), !call.get(NO_WORK_LIMIT), call));
      return latex.finish(Checkers.naming(List.of(checker), result), () -> checker.citation(place));
    }
  }

  private static Optional<MapFamily> given(Call call) {
    return call.map().namesFamily() ? Optional.of(call.map().family()) : Optional.empty();
  }

  private static Result ofFile(Path file, Call call) throws IOException {
    Optional<MapFamily> given = given(call);
    Catalog<MapFamily> installed = call.services().catalog(MapFamily.class, "map family");
    FileCheck check =
        new FileCheck(
            Checkers.among(call.services()),
            name -> given.or(() -> installed.find(name).map(any -> installed.get(name))),
            !call.get(NO_WORK_LIMIT),
            call.workers());
    CheckReport report = new CheckReport(file, call);
    check.run(file, report::add);
    return report.result();
  }
}
