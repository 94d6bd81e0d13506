package crease.paper.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Interruption;
import crease.cones.ConeSearch;
import crease.exact.Matrix;
import crease.induced.InducedMap;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.options.Option;
import crease.proof.CommonCone;
import crease.proof.TrappingStrategy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code cone}: steps 3 to 5, for Omega's words or for chosen ones. */
@Component(
    reference =
        @Reference(name = "method", service = TrappingStrategy.class, target = PaperOptions.METHOD))
@Capability(namespace = Command.CAPABILITY, name = ShowCone.NAME)
public final class ShowCone implements Analysis {
  static final String NAME = "cone";

  private static final int MOST_WORDS = 1000;
  private static final Option<List<Integer>> P =
      PaperOptions.range("p", "the range of p, in place of the one that steps 1 and 2 find");
  private static final Option<List<Integer>> Q =
      PaperOptions.range("q", "the range of q, in place of the one that steps 1 and 2 find");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Shows the fixed points of every G, whether they are unmixed, J and J_epsilon.";
  }

  @Override
  public List<String> remarks() {
    return List.of("A cone alone proves nothing about chaos: that is for 'prove'.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "cone tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2",
        "cone tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 --p 4:6 --q 2:3");
  }

  @Override
  public int rank() {
    return 230;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(P, Q, OmegaSearch.P_LIMIT, OmegaSearch.Q_LIMIT);
  }

  @Override
  public Result run(Call call) {
    InducedMap induced = PaperOptions.inducedMap(call);
    if (call.options().has(P) && call.options().has(Q)) {
      return describe(induced, words(call.get(P), call.get(Q)));
    }
    if (call.options().has(P) || call.options().has(Q)) {
      throw new BadInputException("--p and --q go together; give both or neither");
    }
    OmegaSearch search = OmegaSearch.run(induced, PaperOptions.limits(call));
    return search
        .omega()
        .map(omega -> describe(induced, omega.words()))
        .orElseGet(() -> ShowOmega.stopped(sheet(induced), search));
  }

  private static Worksheet sheet(InducedMap induced) {
    return Worksheet.about(induced)
        .knowing("trapping unmixed coneFrom coneTo widened expansion stoppedAt failing")
        .knowing("words.word words.stable words.unstable words.thetaDec words.thetaInc");
  }

  private static List<Omega.Word> words(List<Integer> left, List<Integer> right) {
    if (left.size() * right.size() > MOST_WORDS) {
      throw new BadInputException(
          "the number of words must be from 1 to "
              + MOST_WORDS
              + ", not "
              + left.size() * right.size());
    }
    return left.stream().flatMap(p -> right.stream().map(q -> new Omega.Word(p, q))).toList();
  }

  private static Result describe(InducedMap induced, List<Omega.Word> words) {
    Map<String, Matrix> matrices = new LinkedHashMap<>();
    for (Omega.Word word : words) {
      Interruption.check();
      matrices.put(word.toString(), induced.matrix(word.p(), word.q()));
    }
    ConeSearch search = ConeSearch.run(matrices);
    Worksheet sheet = sheet(induced);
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

  private static void putWords(Worksheet sheet, ConeSearch search) {
    List<Map<String, Object>> entries = new ArrayList<>();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("(p,q)", "stable", "unstable", "H <= 1 on")));
    search
        .maps()
        .forEach(
            (label, angles) -> {
              Interruption.check();
              Map<String, Object> entry = Worksheet.entry("word", label);
              var fixed = angles.fixedPoints();
              fixed.ifPresent(
                  f ->
                      entry.putAll(
                          Worksheet.entry(
                              "stable", f.stable().angle(), "unstable", f.unstable().angle())));
              var arc = angles.notExpanded();
              arc.ifPresent(
                  a ->
                      entry.putAll(
                          Worksheet.entry(
                              "thetaDec", a.from().angle(), "thetaInc", a.to().angle())));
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

  private static void putWidened(Worksheet sheet, CommonCone cone) {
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

  private static void putStop(Worksheet sheet, int step, List<String> failing) {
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
