package crease.shell.internal.paper;

import crease.exact.Point;
import crease.induced.InducedMap;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.util.Optional;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code induce}: chi_L, chi_R and F at a point. */
@Command(
    name = "induce",
    description = {
      "Shows chi_L, chi_R and the induced map F, with its (p, q), at a point.",
      "F is the first return to x < 0, y <= 0."
    },
    footer = "  induce tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --from -0.5,-1")
public final class Induce implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--from",
      required = true,
      paramLabel = "X,Y",
      description = "The point Z, in the plane of the normal form.")
  private String from = "";

  @Option(names = "--limit", paramLabel = "N", description = "The most steps on one side (200).")
  private int limit = 200;

  @Override
  public Result run(Context context) {
    InducedMap induced = Construction.inducedMap(map, context);
    Arguments.within("--limit", limit, 1, Construction.LONGEST_RUN);
    Point z = Arguments.point("--from", from);
    Sheet sheet = Sheet.about(induced).put("point", "Z", z);
    putSteps(sheet, "chiL", "chi_L(Z)", induced.chiL(z, limit));
    putSteps(sheet, "chiR", "chi_R(Z)", induced.chiR(z, limit));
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

  private void putSteps(Sheet sheet, String name, String label, OptionalInt steps) {
    if (steps.isPresent()) {
      sheet.put(name, steps.getAsInt(), label, Integer.toString(steps.getAsInt()));
    } else {
      sheet.line(label + " is above " + limit + ", or does not exist");
    }
  }
}
