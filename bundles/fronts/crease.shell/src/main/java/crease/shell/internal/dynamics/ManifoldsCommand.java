package crease.shell.internal.dynamics;

import crease.cycles.Cycle;
import crease.manifolds.Manifolds;
import crease.manifolds.Saddles;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code manifolds}. */
@Command(
    name = "manifolds",
    description = "Estimates the stable and unstable manifolds of saddles.",
    footer = {
      "  manifolds tauL=1.5 deltaL=0.2 tauR=-1.4 deltaR=2 --plot manifolds.png",
      "  manifolds --map lozi a=1.7 b=0.5 --saddle LR --window -2:2,-1:1 --steps 10 --out lr.csv"
    })
public final class ManifoldsCommand implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--saddle",
      paramLabel = "WORD",
      description = "A saddle's word, as LLR; may be repeated. The fixed points unless given.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--window",
      paramLabel = Estimates.WINDOW_LABEL,
      description = "What to keep; about the saddles and an attractor unless given.")
  private @Nullable String window;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "How many steps to grow them; enough for a clear picture unless given.")
  private @Nullable Integer steps;

  @Mixin private final Outputs outputs = new Outputs();

  @Override
  public Result run(Context context) throws IOException {
    Problem problem = map.problem(context.services());
    PiecewiseMap f = problem.family().at(problem.box());
    List<Cycle> saddles = new ArrayList<>(words.isEmpty() ? Saddles.fixed(f) : List.of());
    for (String word : new LinkedHashSet<>(words)) {
      saddles.add(Saddles.named(f, word));
    }
    outputs.check(context.services());
    Manifolds manifolds =
        Manifolds.of(
            problem.family(),
            problem.box(),
            saddles,
            Estimates.window(window),
            steps == null
                ? OptionalInt.empty()
                : OptionalInt.of(Arguments.within("--steps", steps, 0, Manifolds.MOST_STEPS)));
    return ManifoldsReport.of(manifolds, outputs, context.services());
  }
}
