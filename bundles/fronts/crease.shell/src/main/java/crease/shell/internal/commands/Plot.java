package crease.shell.internal.commands;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Named;
import crease.base.Names;
import crease.base.Place;
import crease.base.Services;
import crease.figure.Figure;
import crease.figure.FigureOptions;
import crease.figure.Figures;
import crease.figure.MapStudy;
import crease.figure.Overlay;
import crease.figure.Overlays;
import crease.figure.Plane;
import crease.figure.SavedFigure;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.options.SharedOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;

/** The command {@code plot}. */
@Capability(namespace = Command.CAPABILITY, name = Plot.NAME)
public final class Plot implements Command {
  static final String NAME = "plot";

  private static final Option<String> VIEW =
      Option.text("view", "VIEW", "what to draw; 'views' lists them")
          .with(Option.Trait.UNNAMED)
          .with(Option.Trait.REQUIRED);
  private static final Option<Path> OUT =
      Option.file("out", "FILE", "where to draw; the extension picks the format")
          .with(Option.Trait.REQUIRED);

  private final Services services;
  private final ProofChoice proof;

  public Plot(Services services) {
    this.services = services;
    proof = new ProofChoice(services);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Draws a view of a map, or a covering, as PNG, SVG or PDF.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "plot portrait tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --out portrait.png",
        "plot angles tauL=1.35 deltaL=0.2 tauR=0 deltaR=2 --out angles.pdf",
        "plot covering FOLDER --out covering.pdf --size 8x6cm --bare --curve \"2*a + b = 4\"");
  }

  @Override
  public int rank() {
    return 120;
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>();
    Optional<Figures> figures = services.find(Figures.class);
    List<Named> views = figures.map(found -> found.views(MapStudy.class)).orElse(List.of());
    options.add(VIEW.offering(views.stream().map(Named::name).toList()));
    options.add(OUT);
    options.add(Call.THREADS);
    options.addAll(proof.options());
    figures.ifPresent(
        found -> options.addAll(SharedOptions.of(views, found::options, FigureOptions.ALL)));
    List<String> taken = options.stream().map(Option::name).toList();
    overlays().options().stream().filter(one -> !taken.contains(one.name())).forEach(options::add);
    options.addAll(FigureOptions.besides(options));
    return options;
  }

  private Overlays overlays() {
    return new Overlays(services.all(Overlay.class));
  }

  /** The figure of a folder, with the curves that are asked for over it. */
  private Figure read(SavedFigure saved, Call call) throws IOException {
    Place place = call.map().places().get(0);
    Figure figure = saved.read(place);
    Overlays overlays = overlays();
    List<String> asked = call.options().only(overlays.options()).names();
    if (asked.isEmpty()) {
      return figure;
    }
    Optional<MapFamily> family = saved.family(place);
    if (family.isEmpty() || !(figure.subject() instanceof Plane plane)) {
      throw new BadInputException(
          "the view " + saved.name() + " has no option --" + asked.get(0) + "; drop it");
    }
    return new Figure(
        figure.view(), overlays.over(plane, family.get(), call.options(), call.workers()));
  }

  /**
   * The figures of saved folders are looked for only here, so that other plots do not start them.
   */
  @Override
  public List<String> choices(Option<?> option, MapChoice map, Options typed) {
    List<String> choices = new ArrayList<>(option.choices());
    if (option.name().equals(VIEW.name())) {
      choices.addAll(services.catalog(SavedFigure.class, "view").names());
    }
    return choices;
  }

  @Override
  public Result run(Call call) throws IOException {
    String view = call.get(VIEW);
    Path out = call.get(OUT);
    Figures figures = services.get(Figures.class, "crease.charts");
    List<Named> views = figures.views(MapStudy.class);
    Optional<Named> ofMap = views.stream().filter(one -> one.name().equals(view)).findFirst();
    List<Option<?>> own = ofMap.map(figures::options).orElse(List.of());
    List<Option<?>> taken =
        Stream.of(own, proof.options(), overlays().options()).flatMap(List::stream).toList();
    Options ofFigure = FigureOptions.among(call.options(), taken, true);
    if (ofMap.isPresent()) {
      Options rest =
          call.options()
              .without(List.of(VIEW, OUT, Call.THREADS))
              .without(proof.options())
              .without(FigureOptions.besides(taken));
      Options options = rest.with(call.options().only(own)).checked("the view " + view, own);
      figures.write(
          new Figure(view, new MapStudy(call.problem(), proof.of(call).withRefinement())),
          options.with(ofFigure),
          out);
    } else {
      SavedFigure saved =
          services
              .catalog(SavedFigure.class, "view")
              .find(view)
              .orElseThrow(
                  () -> Names.unknown("view", view, views.stream().map(Named::name).toList()));
      if (call.map().places().size() != 1) {
        throw new BadInputException("give one folder, as in: plot " + view + " FOLDER --out FILE");
      }
      figures.check(ofFigure, out);
      figures.write(read(saved, call), ofFigure, out);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("view", view);
    fields.put("file", out.toString());
    Optional<Path> data = ofFigure.find(FigureOptions.DATA);
    data.ifPresent(file -> fields.put("data", file.toString()));
    return Result.of(fields, () -> "wrote " + out + data.map(file -> " and " + file).orElse(""))
        .knowing("data");
  }
}
