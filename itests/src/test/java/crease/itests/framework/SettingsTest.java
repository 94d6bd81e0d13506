package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import crease.base.Defaults;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.log.LogReaderService;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Configuration Admin, Metatype and the Log Service, as any host would use them. */
class SettingsTest {
  /** The paper's point, which needs more than two steps on the left. */
  private static final String POINT = " tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2";

  private static final String PROVE = "prove --method induced" + POINT;

  @RegisterExtension final Felix felix = new Felix();

  private record StubCone(String name, Supplier<ConeOutcome> work) implements ConeStrategy {
    @Override
    public String description() {
      return name;
    }

    @Override
    public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
      return work.get();
    }
  }

  @AfterEach
  void forget() throws IOException {
    configuration().delete();
  }

  @Test
  void aBudgetHoldsFromTheNextCommandUnlessItIsTyped() throws Exception {
    configure("max-p", 2);
    assertThat(felix.fields(PROVE)).containsEntry("verdict", "undecided");
    assertThat(felix.fields("omega" + POINT)).containsEntry("trapping", false);
    assertThat(felix.fields(PROVE + " --max-p 15")).containsEntry("verdict", "chaos");
    assertThat(felix.service(Prover.class).configured(ProofOptions.defaults()).budgets())
        .isEqualTo(Map.of("max-p", 2L));

    forget();
    assertThat(felix.fields(PROVE)).containsEntry("verdict", "chaos");
  }

  @Test
  void theTunedPathOfASweepKeepsToTheBudget(@TempDir Path folder) throws Exception {
    Path table = folder.resolve("sweep.csv");
    configure("max-p", "2");
    felix.gogo(
        "sweep --method induced tauL=1.35:1.351:2 deltaL=0.2 tauR=-1.4 deltaR=2 --out '"
            + table
            + "'");
    assertThat(Files.readAllLines(table)).filteredOn(row -> row.contains("undecided")).hasSize(2);
  }

  @Test
  void aValueOutOfRangeIsPassedOver() throws Exception {
    configure("max-p", "1");
    assertThat(felix.fields(PROVE)).containsEntry("verdict", "chaos");
  }

  @Test
  void workUsesTheConfiguredThreads(@TempDir Path folder) throws Exception {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Supplier<ConeOutcome> work =
        () -> {
          threads.add(Thread.currentThread());
          return new ConeOutcome.Hopeless("it only counts", Findings.NONE);
        };
    felix.register(ConeStrategy.class, new StubCone("counting", work));
    Path points = folder.resolve("points.csv");
    Files.writeString(points, "tauL,deltaL,tauR,deltaR\n" + "1.35,0.2,-1.4,2\n".repeat(4));

    for (int count : new int[] {1, 3}) {
      threads.clear();
      configure(Defaults.THREADS, count);
      felix.gogo(
          "prove --method induced --cone counting --points '%s' --out '%s'"
              .formatted(points, folder.resolve(count + ".csv")));
      assertThat(threads).hasSize(count);
    }
  }

  @Test
  void metatypeDescribesTheThreadsAndEveryBudget() {
    Bundle settings =
        felix.bundles().stream()
            .filter(bundle -> "crease.settings".equals(bundle.getSymbolicName()))
            .findFirst()
            .orElseThrow();
    assertThat(
            felix
                .service(MetaTypeService.class)
                .getMetaTypeInformation(settings)
                .getObjectClassDefinition(Defaults.PID, null)
                .getAttributeDefinitions(ObjectClassDefinition.ALL))
        .extracting(AttributeDefinition::getID)
        .contains("threads", "max-p", "max-q", "max-cells");
  }

  @Test
  void aStrategyThatLacksAClassIsLoggedAndCostsOnlyItsOwnProof() throws Exception {
    Error failure = new NoClassDefFoundError("acme/Absent");
    Supplier<ConeOutcome> work =
        () -> {
          throw failure;
        };
    felix.register(ConeStrategy.class, new StubCone("hollow", work));

    assertThat(felix.fields(PROVE + " --cone hollow")).containsEntry("verdict", "undecided");
    assertThat(Collections.list(felix.service(LogReaderService.class).getLog()))
        .anyMatch(
            entry -> failure.equals(entry.getException()) && entry.getMessage().contains("hollow"));
  }

  @Test
  void anAnalysisTakesItsPresetsFromKeysUnderItsName() throws Exception {
    configure("lyapunov.steps", "2e3");
    assertThat(felix.fields("lyapunov" + POINT)).containsEntry("steps", 2000L);
    assertThat(felix.fields("lyapunov --steps 50" + POINT)).containsEntry("steps", 50L);
    assertThat(felix.gogo("lyapunov --help").toString()).contains("(2e3 unless given)");
  }

  private void configure(String key, Object value) throws IOException {
    configuration().update(FrameworkUtil.asDictionary(Map.of(key, value)));
  }

  private Configuration configuration() throws IOException {
    return felix.service(ConfigurationAdmin.class).getConfiguration(Defaults.PID, "?");
  }
}
