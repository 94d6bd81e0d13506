package crease.charts.internal;

import crease.analysis.Result;
import crease.base.Catalog;
import crease.base.Interruption;
import crease.base.Named;
import crease.base.OutputFile;
import crease.base.PlugIns;
import crease.charts.View;
import crease.charts.ViewChart;
import crease.charts.internal.export.Format;
import crease.charts.internal.finish.Finish;
import crease.figure.Figure;
import crease.figure.FigureOptions;
import crease.figure.Figures;
import crease.figure.Subject;
import crease.options.Option;
import crease.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Saves the charts of whichever views are installed. */
@Component
public final class ChartFigures implements Figures {
  private final Catalog<View<?>> views = new Catalog<>("view");

  /** Starts with no views. */
  public ChartFigures() {}

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addView(View<?> view) {
    views.add(view);
  }

  void removeView(View<?> view) {
    views.remove(view);
  }

  @Override
  public List<Named> views(Class<? extends Subject> type) {
    return List.copyOf(accepting(type).all());
  }

  @Override
  public void check(Path file) throws IOException {
    Format.of(file);
    OutputFile.create(file).close();
  }

  @Override
  public void check(Options options, Path file) throws IOException {
    check(new Finish(options, List.of()), file);
  }

  @Override
  public void check(Figure blank, Options options, Path file) throws IOException {
    View<?> view = viewOf(blank);
    Finish finish = new Finish(options, options(view));
    check(finish, file);
    if (!options.equals(Options.NONE)) {
      finish.page(chart(view, blank, options), blank.parameters());
    }
  }

  private void check(Finish finish, Path file) throws IOException {
    check(file);
    if (finish.data().isPresent()) {
      OutputFile.create(finish.data().get()).close();
    }
  }

  @Override
  public List<Option<?>> options(Named view) {
    return PlugIns.ask(view, ((View<?>) view)::options);
  }

  @Override
  public void write(String name, Subject subject, Path file) throws IOException {
    write(new Figure(name, subject), Options.NONE, file);
  }

  @Override
  public void write(Figure figure, Options options, Path file) throws IOException {
    View<?> view = viewOf(figure);
    Finish finish = new Finish(options, options(view));
    check(finish, file);
    try (OutputFile output = OutputFile.create(file)) {
      ViewChart chart = chart(view, figure, options);
      Format.of(file).write(finish.page(chart, figure.parameters()), output.stream());
      if (finish.data().isPresent()) {
        write(chart.data(), finish.data().get());
      }
      Interruption.check();
      output.commit();
    }
  }

  private static void write(Result.Data data, Path file) throws IOException {
    try (OutputFile output = OutputFile.create(file)) {
      data.write(output.stream());
      output.commit();
    }
  }

  private View<?> viewOf(Figure figure) {
    return accepting(figure.subject().getClass()).get(figure.view());
  }

  private ViewChart chart(View<?> view, Figure figure, Options options) {
    return ViewChart.of(
        view, figure.subject(), options.without(FigureOptions.besides(options(view))));
  }

  private Catalog<View<?>> accepting(Class<? extends Subject> type) {
    Catalog<View<?>> accepting = new Catalog<>("view");
    views.all().stream()
        .filter(view -> view.subjectType().isAssignableFrom(type))
        .forEach(accepting::add);
    return accepting;
  }
}
