package crease.sweep.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.Names;
import crease.base.UnavailableException;
import crease.jobs.JobKind;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.sweep.Grid;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Sweep;
import crease.sweep.Sweeps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Turns what a user asks for into a request, and a request into a sweep. */
@Component
public final class InstalledSweeps implements Sweeps, JobKind {
  private final Setups setups;
  private final Catalog<Measure> measures = new Catalog<>("measure");

  @Activate
  public InstalledSweeps(@Reference Setups setups) {
    this.setups = setups;
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addMeasure(Measure measure) {
    measures.add(measure);
  }

  void removeMeasure(Measure measure) {
    measures.remove(measure);
  }

  @Override
  public String name() {
    return RequestFields.KIND;
  }

  @Override
  public String description() {
    return "A measure over a grid";
  }

  @Override
  public List<Measure> measures() {
    return measures.all();
  }

  @Override
  public TiledSweep of(MapFamily family, Grid grid, String name, Map<String, String> given) {
    Measure measure = measures.get(name);
    List<Option<?>> declared = measure.options();
    List<String> known = declared.stream().map(Option::name).toList();
    for (String option : given.keySet()) {
      if (!known.contains(option)) {
        throw new BadInputException(
            "the measure "
                + name
                + " has no option --"
                + option
                + "; drop it, or change --measure");
      }
    }
    Options.read(given, declared).checked("the measure " + name, declared);
    Request request = RequestFields.of(grid, measure, given).with(setups.describe(family));
    Setups.Family watched = setups.family(request);
    Meter meter = measure.meter(watched.get(), grid.box(), given);
    Map<String, String> changed = new TreeMap<>(given);
    declared.forEach(option -> changed.remove(option.name(), option.preset().orElse("")));
    Runnable confirm =
        () -> {
          watched.confirm();
          if (!measures.all().contains(measure)) {
            throw new UnavailableException(
                "the measure "
                    + name
                    + " has stopped; restore it, and repeat the command to resume");
          }
        };
    return new TiledSweep(
        request, watched.get(), grid, meter, changed, meter.columns(), confirm, Map.of());
  }

  @Override
  public Sweep continuing(Sweep asked, Request held) {
    return !held.equals(asked.request()) && RequestFields.isEarlierForm(held, asked)
        ? open(held)
        : asked;
  }

  @Override
  public TiledSweep open(Request request) {
    if (!request.kind().equals(name())) {
      throw new BadInputException(
          "this work is a " + Names.quote(request.kind()) + ", not a sweep");
    }
    MapFamily family = setups.family(request).get();
    TiledSweep sweep =
        of(
                family,
                RequestFields.grid(request, family),
                RequestFields.measure(request),
                RequestFields.settings(request))
            .keeping(RequestFields.columns(request))
            .storedAs(request);
    Optional<String> difference = request.difference(sweep.request());
    if (difference.isPresent()) {
      throw new UnavailableException(
          "the sweep was begun with other bundles (%s); install those, or begin it anew"
              .formatted(difference.get()));
    }
    return sweep;
  }
}
