package crease.charts;

import crease.analysis.Analysis;
import crease.analysis.AnalysisOptions;
import crease.analysis.Call;
import crease.analysis.Front;
import crease.analysis.MapChoice;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Services;
import crease.figure.MapStudy;
import crease.figure.Subject;
import crease.figure.Table;
import crease.options.Option;
import crease.options.Options;
import crease.proof.ProofOptions;
import java.awt.Dimension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Offers the figure of an analysis as a view of any map, with the options of that analysis. Extend
 * it, and register the subclass as a {@link View}. Unless its options give a start, the analysis
 * gets the study's.
 *
 * @param <S> the subject of the analysis's figure
 */
@ConsumerType
public abstract class AnalysisView<S extends Subject> implements View<MapStudy> {
  private final Analysis analysis;
  private final View<S> view;

  /** A view that runs the analysis on a map, and draws the result with {@code view}. */
  protected AnalysisView(Analysis analysis, View<S> view) {
    this.analysis = analysis;
    this.view = view;
  }

  /** What the analysis finds. */
  protected S subject(MapStudy study, Options options) {
    return subject(MapChoice.of(study.problem().family(), study.problem().box()), study, options);
  }

  /** What the analysis finds for other parameters than the study's. */
  protected final S subject(MapChoice map, MapStudy study, Options options) {
    Services services = services();
    Options given =
        new AnalysisOptions(analysis, services.defaults()).completing(withStarts(options, study));
    try {
      Result result = analysis.run(new Call(map, given, Front.supervised(services)));
      return view.subjectType()
          .cast(
              result
                  .figure()
                  .orElseThrow(() -> new BadInputException("there is nothing to draw"))
                  .subject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String name() {
    return view.name();
  }

  @Override
  public String description() {
    return view.description();
  }

  @Override
  public final Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public List<Option<?>> options() {
    Stream<Option<?>> inputs =
        new AnalysisOptions(analysis, services().defaults())
            .inputs().stream()
                .map(option -> isStart(option) ? option.with(Option.Trait.REPEATED) : option);
    return Stream.concat(inputs, view.options().stream()).toList();
  }

  @Override
  public final JFreeChart chart(MapStudy study) {
    return chart(study, Options.NONE);
  }

  @Override
  public final JFreeChart chart(MapStudy study, Options options) {
    return view.chart(subject(study, options), options);
  }

  @Override
  public final Optional<Table> data(MapStudy study) {
    return data(study, Options.NONE);
  }

  @Override
  public final Optional<Table> data(MapStudy study, Options options) {
    return view.data(subject(study, options), options);
  }

  @Override
  public final Dimension size() {
    return view.size();
  }

  /** The view that draws what the analysis finds. */
  final View<S> inner() {
    return view;
  }

  private Options withStarts(Options options, MapStudy study) {
    List<String> starts = study.options().given().with(options).texts(ProofOptions.FROM.name());
    boolean several =
        analysis.options().stream()
            .anyMatch(option -> isStart(option) && option.is(Option.Trait.REPEATED));
    return options.with(
        ProofOptions.FROM.name(), several ? starts : starts.stream().limit(1).toList());
  }

  private static boolean isStart(Option<?> option) {
    return option.name().equals(ProofOptions.FROM.name());
  }

  private Services services() {
    return Services.seenBy(getClass());
  }
}
