package crease.paper.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.cones.LargeP;
import crease.induced.InducedMap;
import crease.options.Option;
import crease.proof.TrappingStrategy;
import java.util.List;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code limits}: where the fixed points of G_pq go as p grows. */
@Component(
    reference =
        @Reference(name = "method", service = TrappingStrategy.class, target = PaperOptions.METHOD))
@Capability(namespace = Command.CAPABILITY, name = ShowLimits.NAME)
public final class ShowLimits implements Analysis {
  static final String NAME = "limits";

  private static final Option<Integer> Q =
      Option.whole("q", "the steps on the right", 1, PaperOptions.LONGEST_RUN)
          .with(Option.Trait.REQUIRED);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Shows the limits of the stable and unstable angles for large p.";
  }

  @Override
  public List<String> remarks() {
    return List.of("It needs tauL > deltaL + 1.");
  }

  @Override
  public List<String> examples() {
    return List.of("limits tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --q 2");
  }

  @Override
  public int rank() {
    return 240;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Q);
  }

  @Override
  public Result run(Call call) {
    InducedMap induced = PaperOptions.inducedMap(call);
    int q = call.get(Q);
    LargeP limits = LargeP.of(induced.matrix(1, 0), induced.matrix(0, q));
    return Worksheet.about(induced)
        .field("q", q)
        .line("As p tends to infinity, with q = " + q + ":")
        .put("stable", "limit of the stable angle", limits.stable().angle())
        .put("unstable", "limit of the unstable angle", limits.unstable().angle())
        .put("growth", "growth of H with each p, at any other angle", limits.growth())
        .result();
  }
}
