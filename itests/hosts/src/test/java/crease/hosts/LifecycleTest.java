package crease.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Each of our bundles is stopped, updated and uninstalled, with commands run in between. */
class LifecycleTest {
  private static final Path DISTRIBUTION = Manual.ROOT.resolve("runtime/target/crease");
  private static final String POINT = " tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2";

  /** Together these commands use every service. A word that starts with @ is a scratch file. */
  private static final List<String> COMMANDS =
      List.of(
          "help",
          "maps",
          "methods",
          "views",
          "prove --certificate @proof.json --map lozi a=1.7 b=0.5",
          "prove --method induced tauL=0.5 deltaL=0.2 tauR=-0.5 deltaR=0.2",
          "prove --map @map.json",
          "prove --points @in.csv --out @out.csv tauL=1.35 deltaL=0.2 deltaR=2",
          "check @proof.json",
          "cone" + POINT,
          "cycles --max-period 2" + POINT,
          "orbit --steps 2" + POINT,
          "lyapunov --steps 1000" + POINT,
          "manifolds --steps 2" + POINT,
          "sweep tauL=1.3:1.4:2 tauR=-1.5:-1.4:2 deltaL=0.2 deltaR=2 --out @sweep.csv",
          "cover tauL=1.35:1.351 tauR=-1.4 deltaL=0.2 deltaR=2 --out @covering",
          "plot angles --out @angles.svg" + POINT);

  /** Threads that the JDK, Felix and SCR start when first needed, and those of the tests. */
  private static final Pattern NOT_OURS =
      Pattern.compile("Java2D .*|process reaper.*|Felix.*|SCR .*|Timer-\\d+|awaitility.*|junit.*");

  /**
   * No bundle knows which bundle provided a missing strategy, measure or view, so the message can
   * name only the missing thing.
   */
  private static final Pattern NAMES_A_CONTRIBUTION =
      Pattern.compile("unknown (method|measure|view) '|start (a|the) bundle that has");

  @TempDir static Path folder;
  private static EmbeddedFelix felix;
  private static Set<Thread> threadsBefore;
  private static List<String> servicesBefore;

  @BeforeAll
  static void start() throws Exception {
    Files.writeString(folder.resolve("in.csv"), "tauR\n-1.4\n");
    Files.copy(DISTRIBUTION.resolve("examples/maps/belykh.json"), folder.resolve("map.json"));
    felix = new EmbeddedFelix(folder.resolve("storage"));
    felix.install(
        jars().filter(name -> !name.startsWith("crease.")).map(LifecycleTest::jar).toList());
    felix.startAll();
    threadsBefore = Thread.getAllStackTraces().keySet();
    felix.install(ours().stream().map(LifecycleTest::jar).toList());
    felix.startAll();
    assertThat(failures(COMMANDS)).isEmpty();
    servicesBefore = felix.services();
  }

  @AfterAll
  static void stop() throws Exception {
    felix.stop();
  }

  @AfterEach
  void restore() throws BundleException {
    felix.install(ours().stream().map(LifecycleTest::jar).toList());
    felix.startAll();
  }

  @ParameterizedTest
  @MethodSource("ours")
  void aBundleLeavesNothingBehindAndIsNamedWhenMissed(String name) throws Exception {
    Bundle bundle = felix.bundle(name).orElseThrow();
    bundle.stop();
    assertNoThreadIsLeft();
    List<String> stopped = failures(COMMANDS);
    assertThat(stopped).allMatch(failure -> failure.contains(name), "names " + name);
    bundle.start();
    assertThat(felix.services()).isEqualTo(servicesBefore);

    bundle.update();
    felix.refresh(bundle);
    assertThat(felix.services()).isEqualTo(servicesBefore);

    bundle.uninstall();
    felix.refresh(bundle);
    assertNoThreadIsLeft();
    List<String> missing = ours().stream().filter(other -> !isRunning(other)).toList();
    List<String> uninstalled = failures(COMMANDS);
    assertThat(uninstalled)
        .noneMatch(failure -> failure.contains("internal error"))
        .filteredOn(NAMES_A_CONTRIBUTION.asPredicate().negate())
        .allMatch(
            failure -> missing.stream().anyMatch(failure::contains), "names one of " + missing);

    restore();
    if (name.equals("crease.tables")) {
      // An optional import is wired again only by a refresh.
      felix.refresh(felix.bundle("crease.analysis").orElseThrow());
    }
    assertThat(felix.services()).isEqualTo(servicesBefore);
    // The next bundle's test runs the other commands.
    List<String> hit =
        COMMANDS.stream()
            .filter(
                command ->
                    missing.contains("crease.shell")
                        || Stream.concat(stopped.stream(), uninstalled.stream())
                            .anyMatch(failure -> failure.startsWith(command + ": ")))
            .toList();
    assertThat(failures(hit)).isEmpty();
    assertNoThreadIsLeft();
  }

  @ParameterizedTest
  @ValueSource(strings = {"crease.shell", "crease.sweep", "crease.jobs", "crease.verifier"})
  void aLongSweepEndsWithABundleThatItUses(String name) throws Exception {
    String sweep =
        "crease:sweep tauL=1:2:3000 tauR=-2:0:3000 deltaL=0.2 deltaR=2 --threads 1 --method cells";
    FutureTask<Optional<String>> failure = new FutureTask<>(() -> felix.failureOf(sweep));
    new Thread(failure).start();
    try {
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> failure.isDone() || newThreads().contains("crease-worker-0"));
      felix.bundle(name).orElseThrow().stop();
      assertThat(failure.get(1, TimeUnit.MINUTES).orElseThrow()).containsAnyOf("interrupted", name);
      assertNoThreadIsLeft();
    } finally {
      felix.bundle("crease.shell").orElseThrow().stop();
    }
  }

  private static boolean isRunning(String name) {
    return felix.bundle(name).filter(bundle -> bundle.getState() == Bundle.ACTIVE).isPresent();
  }

  /**
   * A command that has gone with its bundle is no failure. Gogo itself says that it is not found.
   */
  private static List<String> failures(List<String> commands) throws Exception {
    List<String> failures = new ArrayList<>();
    for (String command : isRunning("crease.shell") ? commands : List.<String>of()) {
      String files = Matcher.quoteReplacement(folder.toString());
      felix
          .failureOf("crease:" + command.replaceAll("@(\\S+)", "'" + files + "/$1'"))
          .filter(failure -> !failure.contains("Command not found"))
          .ifPresent(failure -> failures.add(command + ": " + failure));
    }
    return failures;
  }

  private static void assertNoThreadIsLeft() {
    await()
        .pollDelay(Duration.ZERO)
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(() -> assertThat(newThreads()).isEmpty());
  }

  private static List<String> newThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !threadsBefore.contains(thread))
        .map(Thread::getName)
        .filter(NOT_OURS.asMatchPredicate().negate())
        .toList();
  }

  static List<String> ours() {
    return jars().filter(name -> name.startsWith("crease.")).toList();
  }

  private static Stream<String> jars() {
    return Stream.of(DISTRIBUTION.resolve("bundles").toFile().list())
        .map(file -> file.replaceFirst("\\.jar$", ""))
        .sorted();
  }

  private static Path jar(String name) {
    return DISTRIBUTION.resolve("bundles").resolve(name + ".jar");
  }
}
