package crease.sweep.internal;

import crease.analysis.Call;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.base.Place;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.jobs.Request;
import crease.sweep.Column;
import crease.sweep.Sweep;
import crease.sweep.SweepTable;
import crease.sweep.Sweeps;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes a sweep to its end. Without a file it runs in memory. With one, its tiles gather in a
 * folder, from which the files are then made, so that a resumed run cannot differ from another.
 *
 * @param kept the folder, if the user named one; otherwise it lies beside the file until the end
 */
record SweepRun(
    Sweeps sweeps,
    Call call,
    Optional<Path> csv,
    Optional<SweepPicture> picture,
    Optional<Place> kept) {
  private static final String WORK_SUFFIX = ".work";

  /** The request whose work a folder holds. */
  static Request requestIn(Place place, Call call) throws IOException {
    return host(call)
        .folder(place.text())
        .request()
        .orElseThrow(
            () -> new BadInputException(place + " holds no sweep; name a folder that --out made"));
  }

  Result run(Sweep whole) throws IOException {
    Optional<Place> work =
        kept.or(() -> files().stream().findFirst().map(file -> new Place(file + WORK_SUFFIX)));
    List<String> drawn = picture.map(SweepPicture::columns).orElse(List.of());
    Sweep sweep = csv.isPresent() || kept.isPresent() ? whole : whole.keeping(drawn);
    Map<String, Long> counts;
    if (work.isPresent()) {
      refuseWhatCannotBeWritten(sweep, drawn);
      Folder folder = host(call).folder(work.get().text());
      counts =
          runIn(folder, folder.request().map(held -> sweeps.continuing(sweep, held)).orElse(sweep));
    } else {
      counts = sweep.evaluate(call.workers(), call.front()::progress, readings -> {});
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("points", sweep.grid().points());
    fields.put("counts", counts);
    return Result.of(fields, () -> summary(sweep, counts));
  }

  private void refuseWhatCannotBeWritten(Sweep sweep, List<String> drawn) throws IOException {
    if (csv.isPresent()) {
      OutputFile.create(csv.get()).close();
    }
    if (picture.isPresent() && kept.flatMap(Place::path).equals(picture.map(SweepPicture::file))) {
      throw new BadInputException("--out and --plot name the same path; choose two");
    }
    List<String> held = sweep.columns().stream().map(Column::name).toList();
    if (!held.containsAll(drawn)
        || (csv.isPresent() && held.size() < sweep.meter().columns().size())) {
      throw new BadInputException(
          "the folder holds only what one picture needed; sweep anew with --out for more");
    }
  }

  private Map<String, Long> runIn(Folder folder, Sweep sweep) throws IOException {
    Closeable claim = folder.claim(sweep.request());
    try (claim) {
      Map<String, Long> counts =
          sweep.finish(host(call), folder, call.workers(), call.front()::progress);
      if (csv.isPresent()) {
        writeTable(sweep, folder, csv.get());
      }
      if (picture.isPresent()) {
        sweep.read(folder, picture.get().canvas()::paint);
        picture.get().write(sweep);
      }

      if (kept.isEmpty()) {
        folder.discard(TileFiles.FOLDER);
      }
      return counts;
    }
  }

  private void writeTable(Sweep sweep, Folder folder, Path path) throws IOException {
    try (OutputFile file = OutputFile.createAs(folder.toString(), path)) {
      SweepTable table = new SweepTable(sweep, file.stream());
      sweep.read(
          folder,
          readings -> {
            table.write(readings);
            long rows = readings.run().first() + readings.run().length();
            call.front()
                .progress(new Progress("writing", "rows", rows, sweep.grid().points(), 0, 0));
          });
      table.flush();
      file.commit();
    }
  }

  private List<Path> files() {
    return Stream.concat(csv.stream(), picture.stream().flatMap(one -> one.files().stream()))
        .toList();
  }

  private String summary(Sweep sweep, Map<String, Long> counts) {
    List<List<String>> rows =
        counts.entrySet().stream()
            .map(count -> List.of(count.getKey(), count.getValue().toString()))
            .toList();
    return Text.count(sweep.grid().points(), "point")
        + " of "
        + (sweep.family().name() + " " + sweep.grid()).strip()
        + "\n"
        + Text.table("  ", rows)
        + Stream.concat(
                kept.map(folder -> "The results are kept in " + folder.name()).stream(),
                files().stream().map(file -> "Wrote " + file.getFileName()))
            .collect(Collectors.joining("\n"));
  }

  private static Host host(Call call) {
    return call.services().get(Host.class, "crease.jobs");
  }
}
