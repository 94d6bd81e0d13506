import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Runs bnd's baselining on two built folders of bundles, the older first. bnd's Maven plugin would
 * need the older ones in a repository, and under another version.
 */
final class Compare {
  private final List<String> faults = new ArrayList<>();
  private int packages;

  public static void main(String[] folders) throws Exception {
    Compare compare = new Compare();
    Map<String, Path> newer = jarsIn(Path.of(folders[1]));
    for (Map.Entry<String, Path> older : jarsIn(Path.of(folders[0])).entrySet()) {
      compare.bundle(older.getValue(), Optional.ofNullable(newer.get(older.getKey())));
    }
    compare.faults.forEach(System.out::println);
    System.out.println(compare.packages + " exported packages were compared with the baseline.");
    System.exit(compare.faults.isEmpty() && compare.packages > 0 ? 0 : 1);
  }

  private void bundle(Path olderFile, Optional<Path> newerFile) throws Exception {
    try (Processor reporter = new Processor();
        Jar older = new Jar(olderFile.toFile())) {
      if (older.getManifest().getMainAttributes().getValue("Export-Package") == null) {
        return;
      }
      if (newerFile.isEmpty()) {
        faults.add(older.getBsn() + " exports packages in the baseline, but is gone or not built.");
        return;
      }
      try (Jar newer = new Jar(newerFile.get().toFile())) {
        new Baseline(reporter, new DiffPluginImpl())
            .baseline(newer, older, null).stream()
                .sorted(Comparator.comparing(info -> info.packageName))
                .forEach(this::judge);
      }
    }
  }

  private void judge(Baseline.Info info) {
    Delta delta = info.packageDiff.getDelta();
    if (delta == Delta.ADDED) {
      return;
    }
    packages++;
    if (delta == Delta.REMOVED) {
      faults.add(info.packageName + " is no longer exported.");
    } else if (delta == Delta.MAJOR) {
      faults.add(info.packageName + " has a change that breaks its users: undo it.");
      list(info.packageDiff, "  ");
    } else if (info.mismatch) {
      faults.add(
          "%s has a %s change: raise its @Version from %s to %s."
              .formatted(info.packageName, delta, info.newerVersion, info.suggestedVersion));
      list(info.packageDiff, "  ");
    }
  }

  private void list(Diff parent, String indent) {
    for (Diff diff : parent.getChildren()) {
      if (diff.getDelta() != Delta.UNCHANGED && diff.getDelta() != Delta.IGNORED) {
        faults.add(indent + diff.getDelta() + " " + diff.getType() + " " + diff.getName());
        if (diff.getDelta() != Delta.ADDED && diff.getDelta() != Delta.REMOVED) {
          list(diff, indent + "  ");
        }
      }
    }
  }

  /** The jar of each module, by its name. Wrapped libraries keep the versions of their makers. */
  private static Map<String, Path> jarsIn(Path bundles) throws IOException {
    Map<String, Path> jars = new TreeMap<>();
    try (Stream<Path> modules = Files.walk(bundles, 2)) {
      for (Path module :
          modules.filter(path -> !path.startsWith(bundles.resolve("wrapped"))).toList()) {
        jarOf(module).ifPresent(jar -> jars.put(module.getFileName().toString(), jar));
      }
    }
    return jars;
  }

  /** The jar that a module built last. */
  private static Optional<Path> jarOf(Path module) throws IOException {
    Path target = module.resolve("target");
    if (!Files.isDirectory(target) || !Files.exists(module.resolve("pom.xml"))) {
      return Optional.empty();
    }
    String name = module.getFileName() + "-[0-9.]+(-SNAPSHOT)?\\.jar";
    try (Stream<Path> files = Files.list(target)) {
      return files
          .filter(file -> file.getFileName().toString().matches(name))
          .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
    }
  }
}
