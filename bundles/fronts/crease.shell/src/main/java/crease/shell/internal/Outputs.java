package crease.shell.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Paragraph;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.figure.Figure;
import crease.figure.FigureOptions;
import crease.figure.Figures;
import crease.model.Assignment;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sends the table and the figure of an analysis to the files that {@code --out} and {@code --plot}
 * name.
 *
 * @param ofFigure the {@link FigureOptions} that were given, which the analysis does not see
 */
record Outputs(Optional<Path> table, Optional<Path> picture, Options ofFigure, Call call) {
  /** Runs an analysis. Files that could not be written are refused before the work. */
  static Result run(Analysis analysis, Call call) throws IOException {
    Optional<Path> picture = file(Analysis.PLOT, call);
    List<Option<?>> own = analysis.options();
    Options ofFigure =
        draws(own) ? FigureOptions.among(call.options(), own, picture.isPresent()) : Options.NONE;
    Outputs outputs = new Outputs(file(Analysis.OUT, call), picture, ofFigure, call);
    outputs.check();
    Options rest = draws(own) ? call.options().without(FigureOptions.besides(own)) : call.options();
    Result result = analysis.run(new Call(call.map(), rest, call.front()));
    return outputs.write(
        Objects.requireNonNull(result, "it returned no result").knowing(analysis.numbers()));
  }

  /** Whether an analysis with these options has a figure. */
  static boolean draws(List<Option<?>> options) {
    return options.stream().map(Option::name).anyMatch(Analysis.PLOT.name()::equals);
  }

  /**
   * The file that an option names. The analysis's own declaration of the option has validated the
   * name already.
   */
  private static Optional<Path> file(Option<Path> option, Call call) {
    return call.options().texts(option.name()).stream().findFirst().map(Path::of);
  }

  private void check() throws IOException {
    Optional<Path> map = call.map().file();
    for (Path file : Stream.concat(table.stream(), picture.stream()).toList()) {
      if (map.isPresent() && Files.exists(file) && Files.isSameFile(file, map.get())) {
        throw new BadInputException(file + " is the map file; choose another path");
      }
    }
    if (table.isPresent()) {
      if (table.map(Path::normalize).equals(picture.map(Path::normalize))) {
        throw new BadInputException(
            "--out and --plot both name " + table.get() + "; choose two paths");
      }
      OutputFile.create(table.get()).close();
    }
    if (picture.isPresent()) {
      figures().check(ofFigure, picture.get());
    }
  }

  private Result write(Result found) throws IOException {
    Result result = found;
    if (table.isPresent()) {
      try (OutputFile file = OutputFile.create(table.get())) {
        found.data().orElseThrow(() -> lacks("table", Analysis.OUT)).write(file.stream());
        file.commit();
      }
      result = result.with(wrote(table.get()));
    }
    if (picture.isPresent()) {
      Figure figure = found.figure().orElseThrow(() -> lacks("figure", Analysis.PLOT));
      figures().write(withParameters(figure), ofFigure, picture.get());
      result = result.with(wrote(picture.get()));
      result =
          ofFigure.find(FigureOptions.DATA).map(Outputs::wrote).map(result::with).orElse(result);
    }
    return result;
  }

  /** The figure with the parameters that were typed, if a curve may need them. */
  private Figure withParameters(Figure figure) {
    if (figure.parameters().isPresent() || !ofFigure.has(FigureOptions.CURVE)) {
      return figure;
    }
    List<Assignment> values = new ArrayList<>();
    if (call.map().isGiven()) {
      call.map()
          .family()
          .parameters()
          .forEach(one -> one.presetAssignment().ifPresent(values::add));
    }
    List<Assignment> typed = call.map().assignments();
    values.removeIf(preset -> typed.stream().anyMatch(one -> one.name().equals(preset.name())));
    values.addAll(typed);
    return new Figure(figure.view(), figure.subject(), Optional.of(ParameterBox.of(values)));
  }

  private Figures figures() {
    return call.services().get(Figures.class, "crease.charts");
  }

  private static BadInputException lacks(String what, Option<Path> option) {
    return new BadInputException("this result has no " + what + "; drop " + option);
  }

  private static Paragraph wrote(Path file) {
    return Paragraph.Role.NOTE.of("Wrote " + file.getFileName());
  }
}
