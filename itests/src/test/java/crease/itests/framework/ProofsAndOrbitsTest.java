package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import crease.base.Workers;
import crease.certificate.Cell;
import crease.cycles.Census;
import crease.cycles.Cycle;
import crease.cycles.Multipliers;
import crease.exact.ConvexPolygon;
import crease.exact.Point;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.orbits.Estimate;
import crease.orbits.Lyapunov;
import crease.orbits.RoundedMap;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a certificate proves, against the orbits, exponents and cycles of random maps. */
class ProofsAndOrbitsTest {
  private static final int STEPS = 20_000;

  /** A finite orbit may fall short of the bound by a constant factor, here at most e^20. */
  private static final double SLACK = 20.0 / STEPS;

  @RegisterExtension final Felix felix = new Felix();
  private final Random random = new Random(5);

  /** A certificate's region: its cells, each cut to its piece. */
  private record CertifiedRegion(PiecewiseMap map, List<ConvexPolygon> parts) {
    static CertifiedRegion of(PiecewiseMap map, List<Cell> cells) {
      return new CertifiedRegion(
          map,
          cells.stream()
              .map(c -> ConvexPolygon.hull(c.polygon()).cut(map.pieces().get(c.piece()).domain()))
              .filter(ConvexPolygon::hasArea)
              .toList());
    }

    boolean contains(Point point) {
      return parts.stream().anyMatch(part -> part.contains(point));
    }
  }

  @Test
  void orbitsStayAndGrowAndNoCycleThereIsStable() throws Exception {
    MapFamily bcnf =
        felix.services(MapFamily.class).stream()
            .filter(family -> family.name().equals("bcnf"))
            .findFirst()
            .orElseThrow();
    int proofs = 0;
    int cycles = 0;
    for (int trial = 0; trial < 24; trial++) {
      Problem problem = Problem.of(bcnf, ParameterBox.parse(bcnf, parameters(trial)));
      Optional<Proof> proof =
          felix
              .service(Prover.class)
              .prove(problem, ProofOptions.defaults().withCertificate())
              .proof();
      if (proof.isPresent()) {
        CertifiedRegion region =
            CertifiedRegion.of(
                bcnf.at(problem.box()), proof.get().certificate().orElseThrow().cells());
        double bound = proof.get().exponentBound().doubleValue();
        for (int orbit = 0; orbit < 3; orbit++) {
          checkOrbit(problem, region, bound);
        }
        cycles += checkCycles(problem, region, bound);
        proofs++;
      }
    }
    assertThat(proofs).isGreaterThan(8);
    assertThat(cycles).isGreaterThan(30);
  }

  /** By turns the paper's slice, and maps that shrink area on both sides. */
  private List<String> parameters(int trial) {
    boolean slice = trial % 2 == 0;
    return List.of(
        "tauL=" + (slice ? hundredths(100, 145) : hundredths(120, 170)),
        "deltaL=" + (slice ? "0.2" : hundredths(-40, 20)),
        "tauR=" + (slice ? hundredths(-250, 0) : hundredths(-190, -140)),
        "deltaR=" + (slice ? "2" : hundredths(-40, 40)),
        "mu=" + hundredths(1, 900));
  }

  private String hundredths(int low, int high) {
    return random.nextInt(low, high + 1) + "/100";
  }

  private void checkOrbit(Problem problem, CertifiedRegion region, double bound) {
    Point start =
        region
            .parts()
            .get(random.nextInt(region.parts().size()))
            .pointInside(random.nextInt(1, 99), random.nextInt(1, 99), random.nextInt(1, 99));
    Point z = start;
    for (int step = 1; step <= 25; step++) {
      z = region.map().apply(z);
      assertThat(region.contains(z)).as("%s: step %d from %s", problem, step, start).isTrue();
    }
    assertThat(estimate(RoundedMap.of(region.map()), start))
        .as("%s: the exponent from %s", problem, start)
        .isGreaterThan(bound - SLACK);
  }

  private static double estimate(RoundedMap map, Point start) {
    return ((Estimate.Bounded) new Lyapunov(start, 0, STEPS).of(map)).largest().value();
  }

  /** Returns how many cycles lie in the region. Each is an orbit, and so obeys the bound. */
  private static int checkCycles(Problem problem, CertifiedRegion region, double bound) {
    List<Cycle> inside =
        Census.upTo(9, region.map(), new Workers(1)).cycles().stream()
            .filter(cycle -> region.contains(cycle.points().get(0)))
            .toList();
    for (Cycle cycle : inside) {
      Multipliers.Root larger = cycle.multipliers().roots().get(0);
      double modulus = Math.hypot(larger.real().doubleValue(), larger.imaginary().doubleValue());
      assertThat(cycle.isStable()).as("%s: %s", problem, cycle).isFalse();
      assertThat(Math.log(modulus) / cycle.period())
          .as("%s: %s", problem, cycle)
          .isGreaterThan(bound - 1e-12);
    }
    return inside.size();
  }
}
