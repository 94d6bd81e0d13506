package crease.shell.internal.paper;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.cones.ConeSearch;
import crease.exact.Matrix;
import crease.induced.InducedMap;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.proof.CommonCone;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code cone}: steps 3 to 5, for Omega's words or for chosen ones. */
@Command(
    name = "cone",
    description = {
      "Shows the fixed points of every G, whether they are unmixed, J and J_epsilon.",
      "A cone alone proves nothing about chaos: that is for 'prove'."
    },
    footer = {
      "  cone tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2",
      "  cone tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 --p 4:6 --q 2:3"
    })
public final class ShowCone implements Action {
  private static final int MOST_WORDS = 1000;

  @Mixin private final MapOptions map = new MapOptions();

  @Option(names = "--p", paramLabel = "MIN:MAX", description = "These p, in place of Omega's.")
  private @Nullable String ps;

  @Option(names = "--q", paramLabel = "MIN:MAX", description = "These q, in place of Omega's.")
  private @Nullable String qs;

  @Mixin private final Construction construction = new Construction();

  @Override
  public Result run(Context context) {
    InducedMap induced = Construction.inducedMap(map, context);
    if (ps != null && qs != null) {
      return describe(induced, words(ps, qs));
    }
    if (ps != null || qs != null) {
      throw new BadInputException("--p and --q go together; give both or neither");
    }
    OmegaSearch search = construction.search(induced, context);
    return search
        .omega()
        .map(omega -> describe(induced, omega.words()))
        .orElseGet(() -> ShowOmega.stopped(Sheet.about(induced), search));
  }

  private static List<Omega.Word> words(String ps, String qs) {
    List<Integer> left = Arguments.range("--p", ps, 1, Construction.LONGEST_RUN);
    List<Integer> right = Arguments.range("--q", qs, 1, Construction.LONGEST_RUN);
    Arguments.within("the number of words", left.size() * right.size(), 1, MOST_WORDS);
    return left.stream().flatMap(p -> right.stream().map(q -> new Omega.Word(p, q))).toList();
  }

  private static Result describe(InducedMap induced, List<Omega.Word> words) {
    Map<String, Matrix> matrices = new LinkedHashMap<>();
    for (Omega.Word word : words) {
      Interruption.check();
      matrices.put(word.toString(), induced.matrix(word.p(), word.q()));
    }
    ConeSearch search = ConeSearch.run(matrices);
    Sheet sheet = Sheet.about(induced);
    putWords(sheet, search);
    if (!search.stoppedAt().equals(OptionalInt.of(3))) {
      boolean unmixed = search.j().isPresent();
      sheet
          .field("unmixed", unmixed)
          .line("The fixed points are " + (unmixed ? "unmixed." : "mixed."));
    }
    search.j().ifPresent(j -> sheet.put("cone", "J", j));
    search.widened().ifPresent(cone -> putWidened(sheet, cone));
    search.stoppedAt().ifPresent(step -> putStop(sheet, step, search.failing()));
    return sheet.result();
  }

  private static void putWords(Sheet sheet, ConeSearch search) {
    List<Map<String, Object>> entries = new ArrayList<>();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("(p,q)", "stable", "unstable", "H <= 1 on")));
    search
        .maps()
        .forEach(
            (label, angles) -> {
              Interruption.check();
              Map<String, Object> entry = Sheet.entry("word", label);
              var fixed = angles.fixedPoints();
              fixed.ifPresent(
                  f ->
                      entry.putAll(
                          Sheet.entry(
                              "stable", f.stable().angle(), "unstable", f.unstable().angle())));
              var arc = angles.notExpanded();
              arc.ifPresent(
                  a ->
                      entry.putAll(
                          Sheet.entry("thetaDec", a.from().angle(), "thetaInc", a.to().angle())));
              entries.add(entry);
              rows.add(
                  List.of(
                      label,
                      fixed.map(f -> f.stable().toString()).orElse("none"),
                      fixed.map(f -> f.unstable().toString()).orElse("none"),
                      arc.map(Object::toString).orElse("(H = 1 has no two roots)")));
            });
    sheet.field("words", entries).table(rows).line("");
  }

  private static void putWidened(Sheet sheet, CommonCone cone) {
    List<List<String>> rays =
        Stream.of(cone.from(), cone.to())
            .map(v -> List.of(v.x().toString(), v.y().toString()))
            .toList();
    sheet
        .field("widened", rays)
        .line("J_epsilon, which every G maps into its interior, lies between the exact vectors")
        .table(rays)
        .put(
            "expansion",
            cone.factor().toDouble(),
            "least H on J_epsilon",
            cone.factor().toShortString());
  }

  private static void putStop(Sheet sheet, int step, List<String> failing) {
    String condition =
        switch (step) {
          case 3 -> "det >= trace^2 / 4";
          case 4 -> "the unstable angle lies among the stable ones";
          default -> "H = 1 has no two roots, or H <= 1 somewhere on J,";
        };
    sheet
        .field("stoppedAt", step)
        .field("failing", failing)
        .line("Step " + step + " stops: " + condition + " for " + String.join(" ", failing));
  }
}
