package crease.shell.internal.paper;

import crease.base.BadInputException;
import crease.cones.AngleMap;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.induced.InducedMap;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code word}: M_pq and what it does to angles. */
@Command(
    name = "word",
    description = {
      "Shows M_pq, G, dG/dtheta, H, the fixed points of G and the roots of H = 1.",
      "Angles are in radians, from 0 to pi."
    },
    footer = {
      "  word tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 --p 3 --q 2",
      "  word tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --p 1 --q 1 --theta 1.2"
    })
public final class ShowWord implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(names = "--p", required = true, paramLabel = "N", description = "Steps on the left.")
  private int p;

  @Option(names = "--q", required = true, paramLabel = "N", description = "Steps on the right.")
  private int q;

  @Option(names = "--theta", paramLabel = "ANGLE", description = "Evaluate G and H at this angle.")
  private @Nullable String theta;

  @Override
  public Result run(Context context) {
    InducedMap induced = Construction.inducedMap(map, context);
    Matrix m =
        induced.matrix(
            Arguments.within("--p", p, 0, Construction.LONGEST_RUN),
            Arguments.within("--q", q, 0, Construction.LONGEST_RUN));
    List<List<Rational>> rows = List.of(List.of(m.a(), m.b()), List.of(m.c(), m.d()));
    Sheet sheet =
        Sheet.about(induced)
            .field("p", p)
            .field("q", q)
            .field("matrix", write(rows, Rational::toString))
            .line("M = A_R^" + q + " A_L^" + p)
            .table(write(rows, Rational::toShortString))
            .put("trace", "trace", m.trace())
            .put("determinant", "det", m.determinant());
    AngleMap angles = new AngleMap(m);
    angles
        .fixedPoints()
        .ifPresentOrElse(
            fixed ->
                sheet
                    .put("stable", "stable angle", fixed.stable().angle())
                    .put("unstable", "unstable angle", fixed.unstable().angle()),
            () -> sheet.line("G has no stable and unstable fixed points: det >= trace^2 / 4"));
    angles
        .notExpanded()
        .ifPresentOrElse(
            arc ->
                sheet
                    .put("thetaDec", "H falls through 1 at theta_dec", arc.from().angle())
                    .put("thetaInc", "H rises through 1 at theta_inc", arc.to().angle()),
            () -> sheet.line("H = 1 does not have exactly two roots"));
    if (theta != null) {
      evaluate(sheet, angles, Arguments.number("--theta", theta).toDouble());
    }
    return sheet.result();
  }

  private static void evaluate(Sheet sheet, AngleMap angles, double angle) {
    double h = angles.h(angle);
    double slope = angles.slope(angle);
    if (!Double.isFinite(h) || !Double.isFinite(slope)) {
      throw new BadInputException("H or dG/dtheta is too large for a double; lower --p or --q");
    }
    sheet
        .put("theta", "theta", angle)
        .put("G", "G(theta)", angles.g(angle))
        .put("slope", "dG/dtheta", slope)
        .put("H", "H(theta)", h);
  }

  private static List<List<String>> write(
      List<List<Rational>> rows, Function<Rational, String> how) {
    return rows.stream().map(row -> row.stream().map(how).toList()).toList();
  }
}
