package crease.cover.internal;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Place;
import crease.base.Services;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.claims.LatexOutput;
import crease.cover.Coverings;
import crease.cover.Goal;
import crease.cover.Mosaic;
import crease.exact.Rational;
import crease.figure.Figure;
import crease.figure.FigureOptions;
import crease.figure.Figures;
import crease.figure.Overlay;
import crease.figure.Overlays;
import crease.figure.Plane;
import crease.jobs.Host;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Prover;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The command {@code cover}. */
@Component
@Capability(namespace = Command.CAPABILITY, name = CoverCommand.NAME)
public final class CoverCommand implements Command {
  static final String NAME = "cover";

  private static final String VIEW = "plane";

  private static final Option<Place> OUT =
      Option.place(
              "out",
              "FOLDER",
              "a new or empty folder for the certificates, or that of a run to resume")
          .with(Option.Trait.REQUIRED);
  private static final Option<Rational> RESOLUTION =
      Option.number(
          "resolution",
          "W",
          "halves boxes until no side is longer than W; sixteen halvings unless given");
  private static final Option<String> WHERE =
      Option.text(
          "where",
          "CONDITION",
          "covers only the parameters that meet a condition, such as \"2*a + b <= 4\"");
  private static final Option<Path> PLOT =
      Option.file("plot", "FILE", "draws the covering as PNG, SVG or PDF");

  private static final List<Option<?>> OWN =
      List.of(OUT, RESOLUTION, WHERE, PLOT, LatexOutput.OPTION, Call.THREADS);

  private final Coverings coverings;
  private final Host host;
  private final Claims claims = new Claims(Services.seenBy(CoverCommand.class));

  @Activate
  public CoverCommand(
      @Reference Coverings coverings,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Host host) {
    this.coverings = coverings;
    this.host = host;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Proves chaos, or stable cycles, on as much of a box of parameters as it can, by halving it.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "The same command resumes a run that was stopped, and a finer resolution refines it.",
        "--claim chaos,stable proves both (an atlas), and can continue a folder that has one of them.",
        "The limits of the search are lower than for 'prove'. Raise them for weak chaos or many variables.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "cover tauL=1.3:1.4 deltaL=0.18:0.22 tauR=-1.5:-1.3 deltaR=1.9:2.1 --out box",
        "cover --map lozi a=1.4:2 b=0:0.5 --resolution 0.01 --out lozi --plot lozi.png",
        "cover --map lozi a=1.4:2 b=0.05:0.5 --where \"2*a + b <= 3.95 and 1.41*a >= b + 2\" --out region",
        "cover --map lozi a=1:2 b=0:0.5 --claim chaos,stable --out atlas --plot atlas.png");
  }

  @Override
  public int rank() {
    return 40;
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> own = ownOptions();
    return Stream.concat(own.stream(), FigureOptions.besides(own).stream()).toList();
  }

  private List<Option<?>> ownOptions() {
    return claims
        .optionsWith(Stream.concat(OWN.stream(), overlays().options().stream()).toList())
        .stream()
        .<Option<?>>map(BoxBudgets::ofABox)
        .toList();
  }

  private static Overlays overlays() {
    return new Overlays(Services.seenBy(CoverCommand.class).all(Overlay.class));
  }

  @Override
  public Result run(Call call) throws IOException {
    try (LatexOutput latex = LatexOutput.of(call, Optional.empty())) {
      return latex.finish(cover(call), () -> Optional.of(FolderCitation.of(host, call.get(OUT))));
    }
  }

  private Result cover(Call call) throws IOException {
    MapFamily family = call.map().family();
    Overlays overlays = overlays();
    List<Option<?>> own = ownOptions();
    Options ofFigure = FigureOptions.among(call.options(), own, call.options().has(PLOT));
    ChosenClaims chosen =
        ChosenClaims.of(claims, call.options().only(own).without(OWN).without(overlays.options()));
    Goal goal =
        new Goal(
            family,
            call.map().box(family, List.of()),
            chosen.options(),
            call.find(RESOLUTION),
            chosen.claim(),
            call.find(WHERE));
    Place out = call.get(OUT);
    Optional<Path> plot = call.find(PLOT);
    if (plot.isPresent()) {
      check(plot.get(), ofFigure, goal, call);
    }
    List<String> drawn = call.options().only(overlays.options()).names();
    if (!drawn.isEmpty() && (plot.isEmpty() || goal.box().ranged().size() != 2)) {
      throw new BadInputException(
          "--" + drawn.get(0) + " draws on a plane; give two ranges, and --plot FILE");
    }
    Checkers checkers = Checkers.among(call.services());
    Coverings.Listener listener = call.front()::progress;
    CoverReport report =
        chosen.stable().isPresent()
            ? CoverReport.of(
                coverings.atlas(goal, chosen.stable().get(), out.text(), call.workers(), listener),
                family,
                checkers)
            : CoverReport.of(
                coverings.cover(goal, out.text(), call.workers(), listener), family, checkers);
    if (plot.isPresent()) {
      Plane plane =
          overlays.over(coverings.picture(out.text()), family, call.options(), call.workers());
      figures(call).write(new Figure(VIEW, plane), ofFigure, plot.get());
    }
    // The certificates of chaos are checked by the prover that finds them.
    List<Prover> provers =
        goal.claim().equals(Claim.CHAOS) ? call.services().all(Prover.class) : List.of();
    return Checkers.naming(provers, report.ofRun());
  }

  /** Refuses a picture that could not be written, or whose options do not fit its axes. */
  private static void check(Path picture, Options ofFigure, Goal goal, Call call)
      throws IOException {
    Place out = call.get(OUT);
    List<String> data =
        ofFigure.find(FigureOptions.DATA).map(file -> checkable(file, out).toString()).stream()
            .toList();
    Options options = ofFigure.with(FigureOptions.DATA.name(), data);
    if (options.equals(Options.NONE) || goal.box().ranged().isEmpty()) {
      figures(call).check(options, checkable(picture, out));
    } else {
      Plane blank = new Mosaic(goal.family().name(), goal.box()).plane();
      figures(call).check(new Figure(VIEW, blank), options, checkable(picture, out));
    }
  }

  /**
   * The path at which to test that a file can be written. If it goes into the covering's folder and
   * that does not exist yet, this is a file beside the folder.
   */
  private static Path checkable(Path file, Place out) {
    return out.path()
        .filter(
            path -> !Files.exists(path) && path.normalize().equals(file.normalize().getParent()))
        .map(path -> path.resolveSibling(file.getFileName()))
        .orElse(file);
  }

  private static Figures figures(Call call) {
    return call.services().get(Figures.class, "crease.charts");
  }
}
