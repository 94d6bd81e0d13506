package crease.itests.process;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each bundle of an analysis adds just its own contributions, and takes just those away with it.
 */
class ContributionsTest {
  private static final Path HOME = Launch.ROOT.resolve("runtime/target/crease");
  private static final String STEPS = "induce preimages omega word cone limits";

  /** What each bundle offers under a name. A word with no kind before it is a command. */
  private static final Map<String, String> OWN =
      Map.ofEntries(
          entry("maps", "family:bcnf family:bcnf3 family:lozi"),
          entry(
              "mapfile",
              "family:baker family:belykh family:cat family:converter family:curved-lozi family:gingerbreadman family:henon"
                  + " family:logistic family:lozi3 family:pll family:quadratic family:relu family:skew-tent"),
          entry("orbits", "lyapunov"),
          entry("orbits.views", "view:lyapunov"),
          entry("cycles", "cycles iterate"),
          entry("cycles.views", "view:cycles"),
          entry("diagrams", "orbit diagram basins"),
          entry("diagrams.views", "view:orbit view:diagram view:basins view:cobweb"),
          entry("manifolds", "manifolds corners overlay:--corners"),
          entry("manifolds.views", "view:manifolds"),
          entry("induced", "method:induced"),
          entry("cones", "cone:fixed-points cone:cone-field cone:area"),
          entry("cells", "method:cells"),
          entry("polytopes", "cone:forms cone:volume"),
          entry("verifier", "methods claim:chaos"),
          entry("stable", "claim:stable"),
          entry("unfolding", "unfold"),
          entry("unfolding.views", "view:unfold"),
          entry("entropy", "entropy claim:entropy measure:entropy"),
          entry("entropy.views", "view:entropy"),
          entry("portrait", "view:portrait view:cells view:trap view:cones view:cut"),
          entry("paper", STEPS),
          entry("paper.views", "view:angles view:preimages view:excursions"),
          entry("sweep", "sweep measure:proof"),
          entry("regimes", "measure:bands measure:lyapunov measure:regime"),
          entry("boundaries", "boundaries"),
          entry("cover", "cover view:covering"));

  /**
   * These offer nothing under a name. The tests of reasons, sweeps and the window stop the rest.
   */
  private static final Set<String> UNNAMED = Set.of("reasons", "fivesteps", "plane");

  /**
   * What else disappears when a bundle stops, because it uses one of that bundle's services: whole
   * bundles, or single contributions.
   */
  private static final Map<String, String> STOPPED_WITH =
      Map.of(
          "orbits",
          "orbits.views",
          "cycles",
          "cycles.views",
          "diagrams",
          "view:orbit view:diagram view:basins",
          "manifolds",
          "manifolds.views",
          "induced",
          "paper paper.views",
          "unfolding",
          "unfolding.views",
          "entropy",
          "entropy.views",
          "verifier",
          "induced cones cells polytopes portrait unfolding unfolding.views view:angles measure:proof measure:regime",
          "sweep",
          "regimes measure:entropy overlay:--corners");

  /**
   * What also disappears when a bundle's jar is removed, because it imports one of that bundle's
   * packages.
   */
  private static final Map<String, String> REMOVED_WITH =
      Map.of(
          "orbits",
          "cycles cycles.views diagrams diagrams.views manifolds manifolds.views cells polytopes portrait paper.views regimes cover unfolding unfolding.views stable boundaries entropy entropy.views",
          "cycles",
          "diagrams diagrams.views manifolds manifolds.views regimes unfolding unfolding.views stable cover boundaries entropy entropy.views",
          "stable",
          "unfolding unfolding.views cover",
          "sweep",
          "boundaries",
          "diagrams",
          "diagrams.views unfolding unfolding.views",
          "diagrams.views",
          "unfolding.views",
          "cones",
          "paper paper.views",
          "portrait",
          "paper.views");

  /** Completion lists what is there, and never fails. */
  private static final String LIST =
      """
      echo command ((help) commands)
      echo view (crease:__complete plot '')
      echo family (crease:__complete gui --map '')
      echo method (crease:__complete gui --method '')
      echo cone (crease:__complete gui --cone '')
      echo claim (crease:__complete prove --claim '')
      echo measure (crease:__complete sweep --measure '')
      echo overlay (crease:__complete sweep --)
      echo END
      """;

  private static Set<String> all;

  @TempDir private Path folder;

  @BeforeAll
  static void listEverything(@TempDir Path scratch) throws Exception {
    all = inventories(scratch, "crease", LIST).get(0);
  }

  static Set<String> bundles() {
    return new TreeSet<>(OWN.keySet());
  }

  @Test
  void everyContributionAndEveryBundleAboveTheFrontsIsAccountedFor() {
    Set<String> hosts = expand("prove check plot gui select command:maps views method:auto");
    assertThat(all)
        .containsExactlyInAnyOrderElementsOf(union(hosts, expand(String.join(" ", bundles()))));
    assertThat(
            Stream.of("maps", "dynamics", "proofs", "regions")
                .flatMap(
                    group ->
                        Stream.of(Launch.ROOT.resolve("bundles").resolve(group).toFile().list()))
                .map(name -> name.replace("crease.", "")))
        .containsExactlyInAnyOrderElementsOf(union(bundles(), UNNAMED));
  }

  @Test
  void stopAndStartAtThePromptTakeThemAwayAndBringThemBack() throws Exception {
    String script =
        bundles().stream()
            .map(name -> "stop crease." + name + "\n" + LIST + "start crease." + name + "\n" + LIST)
            .collect(Collectors.joining());

    Iterator<Set<String>> seen = inventories(folder, "crease", script).iterator();

    for (String name : bundles()) {
      assertThat(missing(seen.next()))
          .as("stop " + name)
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(goneWhenStopped(name));
      assertThat(seen.next()).as("start " + name).isEqualTo(all);
    }
  }

  @Test
  void aCommandThatHasGoneIsMissedByTheNameOfItsBundle() throws Exception {
    Launch.Outcome outcome =
        Launch.run(folder, "printf 'stop crease.manifolds\\ncorners\\n' | crease shell");
    assertThat(outcome.err())
        .contains("unknown command 'corners'", "not running: crease.manifolds");
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void withoutItsJarTheyAreGoneAndTheRestIsThere(String name) throws Exception {
    Launch.run(
        folder,
        """
        cp -R '%s' home
        rm home/bundles/crease.%s.jar
        # A class archive that is newer than the jars spares the launch the making of one.
        touch -c home/lib/classes-*.jsa
        """
            .formatted(HOME, name));

    Set<String> left = inventories(folder, "sh home/bin/crease", LIST).get(0);

    assertThat(missing(left))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            union(goneWhenStopped(name), expand(REMOVED_WITH.getOrDefault(name, ""))));
  }

  /** Without the prover, nothing lists its strategies. */
  private static Set<String> goneWhenStopped(String name) {
    return expand(
        name
            + " "
            + STOPPED_WITH.getOrDefault(name, "")
            + (name.equals("verifier") ? " method:auto" : ""));
  }

  /** The contributions that some words name, each a bundle or a contribution. */
  private static Set<String> expand(String words) {
    return Stream.of(words.split(" "))
        .flatMap(word -> Stream.of(OWN.getOrDefault(word, word).split(" ")))
        .filter(word -> !word.isEmpty())
        .map(word -> word.contains(":") ? word : "command:" + word)
        .collect(Collectors.toSet());
  }

  private static Set<String> missing(Set<String> left) {
    assertThat(all).containsAll(left);
    return all.stream().filter(one -> !left.contains(one)).collect(Collectors.toSet());
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
  }

  /** What each {@link #LIST} of a script printed. */
  private static List<Set<String>> inventories(Path folder, String launcher, String script)
      throws Exception {
    Files.writeString(folder.resolve("script"), script);
    Launch.Outcome outcome = Launch.run(folder, launcher + " shell script");
    assertThat(outcome.err()).isEmpty();
    return Stream.of(outcome.out().split("END\n")).map(ContributionsTest::inventory).toList();
  }

  private static Set<String> inventory(String lines) {
    Set<String> found = new HashSet<>();
    for (String line : lines.lines().toList()) {
      List<String> words = List.of(line.split("[ ,\"\\[\\]]+"));
      words.stream()
          .skip(1)
          .filter(
              word ->
                  words.get(0).equals("overlay")
                      ? word.equals("--corners")
                      : !word.equals("null") && !word.contains("=") && !word.startsWith("--"))
          .forEach(word -> found.add(words.get(0) + ":" + word));
    }
    return found;
  }
}
