package crease.charts.internal;

import crease.base.Catalog;
import crease.base.Interruption;
import crease.base.Named;
import crease.base.OutputFile;
import crease.base.PlugIns;
import crease.charts.View;
import crease.charts.internal.export.Format;
import crease.charts.internal.export.Page;
import crease.figure.Figure;
import crease.figure.Figures;
import crease.figure.Subject;
import crease.options.Option;
import crease.options.Options;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
  public List<Option<?>> options(Named view) {
    return PlugIns.ask(view, ((View<?>) view)::options);
  }

  @Override
  public void write(String name, Subject subject, Path file) throws IOException {
    write(new Figure(name, subject), Options.NONE, file);
  }

  @Override
  public void write(Figure figure, Options options, Path file) throws IOException {
    View<?> view = accepting(figure.subject().getClass()).get(figure.view());
    Format format = Format.of(file);
    try (OutputFile output = OutputFile.create(file)) {
      format.write(PlugIns.ask(view, () -> page(view, figure.subject(), options)), output.stream());
      Interruption.check();
      output.commit();
    }
  }

  private Catalog<View<?>> accepting(Class<? extends Subject> type) {
    Catalog<View<?>> accepting = new Catalog<>("view");
    views.all().stream()
        .filter(view -> view.subjectType().isAssignableFrom(type))
        .forEach(accepting::add);
    return accepting;
  }

  private static <S extends Subject> Page page(View<S> view, Subject subject, Options options) {
    S typed = view.subjectType().cast(subject);
    Dimension size = view.size(typed);
    return new Page(
        Objects.requireNonNull(view.chart(typed, options), "it returned no chart"),
        size.width,
        size.height);
  }
}
