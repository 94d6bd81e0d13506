package crease.unfolding.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.claims.CertificateOutput;
import crease.claims.Checkers;
import crease.claims.LatexOutput;
import crease.diagrams.OrbitDiagram;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Axes;
import crease.model.MapFamily;
import crease.model.Start;
import crease.options.Option;
import crease.proof.Prover;
import crease.unfolding.UnfoldingDiagram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code unfold}. */
@Component(property = Analysis.NAME_PROPERTY + UnfoldAnalysis.NAME)
@Capability(namespace = Command.CAPABILITY, name = UnfoldAnalysis.NAME)
public final class UnfoldAnalysis implements Analysis {
  static final String NAME = "unfold";

  private static final Option<Rational> RESOLUTION =
      Option.number(
          "resolution",
          "WIDTH",
          "a box this narrow is not halved; unless given, 1/32 of its distance from the collision for chaos and 1/1000 for a cycle");
  private static final Option<Integer> MAX_BOXES =
      Option.whole(
          "max-boxes",
          "how many boxes to try on each side; unless given, 64 for chaos and 1000 for a cycle",
          2,
          100_000);
  private static final Option<Path> CERTIFICATE =
      Option.file(
          "certificate",
          "FILE",
          "writes the proofs for 'check', one box a line, from the collision outwards");
  private static final Option<Axes> AXES =
      Axes.option("the parameter and the variable to draw, or that variable alone");

  private final Prover prover;

  @Activate
  public UnfoldAnalysis(@Reference Prover prover) {
    this.prover = prover;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Finds a border collision along one parameter, and proves what happens on each side.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Write that parameter as NAME=LOW:HIGH. Exits with 0 if either side has a proof, and 1 if not.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "unfold --map converter omega=5.3:5.5 --certificate converter.jsonl --plot converter.png",
        "unfold tauL=0.5 deltaL=0.2 tauR=-1.8 deltaR=0.2 mu=-1:1");
  }

  @Override
  public int rank() {
    return 45;
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(
            Stream.of(RESOLUTION, MAX_BOXES, CERTIFICATE, LatexOutput.OPTION, AXES, PLOT),
            BoxProver.options(prover).stream())
        .toList();
  }

  @Override
  public Result run(Call call) throws IOException {
    MapFamily family = call.map().family();
    ParameterLine line = ParameterLine.of(family, call.map().box(family, List.of()));
    Axes axes = call.find(AXES).orElse(Axes.ANY);
    axes.against(line.parameter(), family.variables());
    SideProver sideProver =
        new SideProver(
            new BoxProver(prover, call.options().only(BoxProver.options(prover))),
            limits(call),
            call.workers());
    try (CertificateOutput evidence = CertificateOutput.of(call, CERTIFICATE);
        LatexOutput latex = LatexOutput.of(call, call.find(CERTIFICATE))) {
      List<CollisionSite> found = CollisionSite.along(line);
      List<CollisionSite> inRange =
          found.stream().filter(site -> site.liesIn(line.range())).toList();
      CollisionSite site = CollisionSite.chief(inRange).orElse(null);
      if (site == null) {
        return latex
            .finish(evidence.finish(UnfoldReport.ofNone(line, found)), evidence::citation)
            .withFigure(NAME, () -> diagram(line, axes, Optional.empty(), List.of()));
      }
      SideVerdict below = sideProver.prove(line, site, false);
      SideVerdict above = sideProver.prove(line, site, true);
      List<SideVerdict.Proved> proved =
          Stream.of(below, above)
              .filter(SideVerdict.Proved.class::isInstance)
              .map(SideVerdict.Proved.class::cast)
              .toList();
      for (SideVerdict.Proved side : proved) {
        for (BoxGoal.Proved link : side.links()) {
          evidence.add(Optional.of(link.certificate()));
        }
      }
      List<CollisionSite> others = inRange.stream().filter(other -> !other.equals(site)).toList();
      Result result =
          Checkers.naming(List.of(prover), UnfoldReport.of(line, site, others, below, above));
      return latex
          .finish(evidence.finish(result), evidence::citation)
          .withFigure(NAME, () -> diagram(line, axes, Optional.of(site), proved));
    }
  }

  private static Chain.Limits limits(Call call) {
    Optional<Rational> resolution = call.find(RESOLUTION);
    if (resolution.filter(width -> width.signum() <= 0).isPresent()) {
      throw new BadInputException(RESOLUTION + " must be above 0");
    }
    return new Chain.Limits(resolution, call.find(MAX_BOXES));
  }

  /** Orbits start at the collision if they can, to show the attractor that is born there. */
  private static UnfoldingDiagram diagram(
      ParameterLine line,
      Axes axes,
      Optional<CollisionSite> site,
      List<SideVerdict.Proved> proved) {
    List<Start> starts =
        site
            .map(one -> Start.of(one.collision().point().stream().map(Interval::middle).toList()))
            .stream()
            .toList();
    OrbitDiagram.Settings settings =
        new OrbitDiagram.Settings(
            OrbitDiagram.Carry.NONE, OrbitDiagram.PRESET_DROPPED, OrbitDiagram.PRESET_KEPT, starts);
    return new UnfoldingDiagram(
        OrbitDiagram.of(line.family(), line.box().assignments(), settings, axes),
        site.map(one -> one.collision().at()),
        proved.stream()
            .map(side -> new UnfoldingDiagram.Proved(side.reach(), side.goal().period()))
            .toList());
  }
}
