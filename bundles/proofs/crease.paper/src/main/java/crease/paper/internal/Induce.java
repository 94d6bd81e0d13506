package crease.paper.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.exact.Point;
import crease.induced.InducedMap;
import crease.options.Option;
import crease.proof.TrappingStrategy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code induce}: chi_L, chi_R and F at a point. */
@Component(
    reference =
        @Reference(name = "method", service = TrappingStrategy.class, target = PaperOptions.METHOD))
@Capability(namespace = Command.CAPABILITY, name = Induce.NAME)
public final class Induce implements Analysis {
  static final String NAME = "induce";

  private static final Option<Point> FROM =
      Option.point("from", "the point Z, in the plane of the normal form")
          .with(Option.Trait.REQUIRED);
  private static final Option<Integer> LIMIT =
      Option.whole("limit", "the most steps on one side", 1, PaperOptions.LONGEST_RUN).preset(200);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Shows chi_L, chi_R and the induced map F, with its (p, q), at a point.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "F is the first return to x < 0, y <= 0. chi_L and chi_R count the steps until an orbit leaves the left and the right half-plane.");
  }

  @Override
  public List<String> examples() {
    return List.of("induce tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --from -0.5,-1");
  }

  @Override
  public int rank() {
    return 190;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FROM, LIMIT);
  }

  @Override
  public Result run(Call call) {
    InducedMap induced = PaperOptions.inducedMap(call);
    int limit = call.get(LIMIT);
    Point z = call.get(FROM);
    Worksheet sheet = Worksheet.about(induced).knowing("chiL chiR p q F").put("point", "Z", z);
    putSteps(sheet, "chiL", "chi_L(Z)", induced.chiL(z, limit), limit);
    putSteps(sheet, "chiR", "chi_R(Z)", induced.chiR(z, limit), limit);
    if (!InducedMap.inPhi(z)) {
      return sheet.line("F is not defined at Z, which is outside x < 0, y <= 0").result();
    }
    Optional<InducedMap.Return> image = induced.apply(z, limit);
    if (image.isEmpty()) {
      return sheet.line("Z does not return within " + limit + " steps on each side").result();
    }
    int p = image.get().p();
    int q = image.get().q();
    return sheet
        .field("p", p)
        .put("q", q, "(p,q)", "(" + p + "," + q + ")")
        .put("F", "F(Z)", image.get().point())
        .result();
  }

  private static void putSteps(
      Worksheet sheet, String name, String label, OptionalInt steps, int limit) {
    if (steps.isPresent()) {
      sheet.put(name, steps.getAsInt(), label, Integer.toString(steps.getAsInt()));
    } else {
      sheet.line(label + " is above " + limit + ", or does not exist");
    }
  }
}
