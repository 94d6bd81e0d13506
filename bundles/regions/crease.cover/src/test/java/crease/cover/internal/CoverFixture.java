package crease.cover.internal;

import crease.base.Services;
import crease.base.Workers;
import crease.checker.internal.ChaosChecker;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Coverings;
import crease.cover.Goal;
import crease.exact.Rational;
import crease.jobs.internal.InstalledSetups;
import crease.jobs.internal.LocalHost;
import crease.mapfile.internal.JsonMapFiles;
import crease.maps.internal.LoziFamily;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.ProofOptions;
import crease.verifier.internal.CellProver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Coverings with the real services, wired by hand. */
final class CoverFixture {
  static final MapFamily LOZI = new LoziFamily();
  static final MapFamily BCNF = new NormalFormFamily();
  static final Services CHECKER =
      new Services() {
        @Override
        public <T> List<T> all(Class<T> type) {
          return Stream.of(new ChaosChecker()).filter(type::isInstance).map(type::cast).toList();
        }
      };
  static final Workers TWO = new Workers(2);

  final CellProver prover = new CellProver();
  final InstalledSetups setups = new InstalledSetups();
  final Coverings coverings = new FolderCoverings(new LocalHost(), setups, CHECKER);

  CoverFixture() {
    setups.addFamily(LOZI);
    setups.addFamily(BCNF);
    setups.addMapFiles(new JsonMapFiles());
    setups.addProver(prover.prover());
  }

  /** An empty resolution is the usual one. */
  static Goal goal(MapFamily family, String words, String resolution) {
    return new Goal(
        family,
        ParameterBox.parse(family, List.of(words.split(" ", -1))),
        ProofOptions.defaults(),
        Optional.of(resolution).filter(text -> !text.isEmpty()).map(Rational::parse));
  }

  /** A goal for the part of its box that meets a condition. */
  static Goal where(Goal goal, String condition) {
    return new Goal(
        goal.family(),
        goal.box(),
        goal.options(),
        goal.resolution(),
        goal.claim(),
        Optional.of(condition));
  }

  /** The map (1 - a|x|, y/2), with any formula for its slope. */
  static MapFamily tent(String slope) {
    return new JsonMapFiles()
        .parse(
            "tent.json",
            """
            {"name": "tent", "parameters": {"a": "1.5"}, "pieces": [
              {"name": "L", "where": ["x <= 0"], "x": "1 + (%s)*x", "y": "y/2"},
              {"name": "R", "where": ["x >= 0"], "x": "1 - (%s)*x", "y": "y/2"}]}
            """
                .formatted(slope, slope));
  }

  Covering cover(Goal goal, Path folder) throws IOException {
    return coverings.cover(goal, folder.toString(), TWO, progress -> {});
  }

  Audit check(Path folder) throws IOException {
    return check(folder, Optional.empty());
  }

  Audit check(Path folder, Optional<MapFamily> family) throws IOException {
    return coverings.check(folder.toString(), family, true, TWO, progress -> {});
  }

  /** Every file's text, by its name within the folder. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return contents;
  }

  static void write(Map<String, String> contents, Path folder) throws IOException {
    Files.createDirectories(folder.resolve(CoverFiles.INDEX));
    Files.createDirectories(folder.resolve(CoverFiles.CERTIFICATES));
    for (Map.Entry<String, String> file : contents.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }
}
