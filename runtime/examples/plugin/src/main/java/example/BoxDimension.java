package example;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Result;
import crease.options.Option;
import crease.proof.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The command {@code dimension}, its pane in the window, and {@code sweep --measure dimension}. */
@Component
public final class BoxDimension implements Analysis {
  static final Option<Integer> POINTS =
      Option.whole("points", "how many points of the attractor to take", 100, 5_000_000)
          .preset(100_000);
  static final Option<Integer> LEVEL =
      Option.whole("level", "how often the sides are halved", 3, 12).preset(7);

  @Override
  public String name() {
    return "dimension";
  }

  @Override
  public String description() {
    return "Estimates the box-counting dimension of an attractor.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(POINTS, LEVEL);
  }

  @Override
  public List<String> numbers() {
    return List.of("dimension");
  }

  /** Three halvings multiply the count of boxes by about 8 to the power of the dimension. */
  @Override
  public Result run(Call call) {
    Problem problem = call.problem();
    Boxes boxes = Boxes.of(problem.family().at(problem.box()), call.get(POINTS));
    int fine = boxes.at(call.get(LEVEL)).size();
    double dimension = Math.log((double) fine / boxes.at(call.get(LEVEL) - 3).size()) / Math.log(8);
    Map<String, Object> fields = problem.fields();
    fields.put("dimension", dimension);
    return Result.of(
        fields,
        () ->
            String.format(
                Locale.ROOT,
                "dimension %.2f (estimate), from %d boxes: %s",
                dimension,
                fine,
                problem));
  }
}
