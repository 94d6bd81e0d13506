package crease.claims.internal;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.analysis.Result;
import crease.base.Catalog;
import crease.base.Place;
import crease.base.PlugIns;
import crease.claims.Checkers;
import crease.claims.FolderChecker;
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
        "check my-covering",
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
    return List.of(FILE, MAP, Call.THREADS, NO_WORK_LIMIT);
  }

  @Override
  public Result run(Call call) throws IOException {
    Place place = call.get(FILE);
    boolean workLimit = !call.get(NO_WORK_LIMIT);
    Optional<MapFamily> given =
        call.map().namesFamily() ? Optional.of(call.map().family()) : Optional.empty();
    Optional<Path> file = place.path().filter(path -> !Files.isDirectory(path));
    if (file.isEmpty()) {
      FolderChecker checker = call.services().get(FolderChecker.class, "crease.cover");
      return Checkers.naming(
          List.of(checker),
          PlugIns.ask(checker, () -> checker.check(place, given, workLimit, call)));
    }
    Catalog<MapFamily> installed = call.services().catalog(MapFamily.class, "map family");
    FileCheck check =
        new FileCheck(
            Checkers.among(call.services()),
            name -> given.or(() -> installed.find(name).map(any -> installed.get(name))),
            workLimit,
            call.workers());
    CheckReport report = new CheckReport(file.get(), call);
    check.run(file.get(), report::add);
    return report.result();
  }
}
