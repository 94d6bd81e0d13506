package crease.shell.internal.paper;

import crease.exact.Point;
import crease.induced.InducedMap;
import crease.induced.OmegaSearch;
import crease.induced.Preimages;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code preimages}: the lines y = m_p x + c_p, p* and the regions D_p. */
@Command(
    name = "preimages",
    description = "Shows the preimages of the switching line, p* and the regions D_p.",
    footer = {
      "  preimages tauL=1 deltaL=0.6 tauR=1.2 deltaR=1.2",
      "  preimages tauL=1.35 deltaL=0.2 tauR=0 deltaR=2 --max-p 6 --at -0.5,-1"
    })
public final class ShowPreimages implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(names = "--max-p", paramLabel = "N", description = "The most lines (15).")
  private int maxP = OmegaSearch.MAX_P.preset();

  @Option(names = "--at", paramLabel = "X,Y", description = "Tell which D_p holds this point.")
  private @Nullable String at;

  @Override
  public Result run(Context context) {
    InducedMap induced = Construction.inducedMap(map, context);
    Preimages preimages = Preimages.of(induced, OmegaSearch.MAX_P.check(maxP));
    List<Map<String, Object>> lines = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("p", "m_p", "c_p")));
    for (Preimages.Line line : preimages.lines()) {
      int p = lines.size() + 1;
      lines.add(
          Sheet.entry("p", p, "m", line.slope().toString(), "c", line.intercept().toString()));
      rows.add(List.of("" + p, line.slope().toShortString(), line.intercept().toShortString()));
    }
    Sheet sheet =
        Sheet.about(induced)
            .line("Line p, the preimage of x = 0 under f_L^p, is y = m_p x + c_p.")
            .line(
                "D_p, where chi_L = p, is the part of x <= 0 above line p and not above line p - 1.")
            .table(rows)
            .field("lines", lines);
    putPStar(sheet, preimages);
    if (at != null) {
      Point z = Arguments.point("--at", at);
      OptionalInt p = preimages.regionOf(z);
      p.ifPresent(region -> sheet.field("region", region));
      sheet.line(
          z.toShortString() + " lies in " + (p.isEmpty() ? "none of these" : "D_" + p.getAsInt()));
    }
    return sheet.result();
  }

  private void putPStar(Sheet sheet, Preimages preimages) {
    if (preimages.pStar().isPresent()) {
      int pStar = preimages.pStar().getAsInt();
      sheet.put("pStar", pStar, "p*", Integer.toString(pStar));
    } else if (preimages.pStarIsFinite()) {
      sheet.line("p* is finite and above " + maxP + "; raise --max-p to find it");
    } else {
      sheet.put("pStar", Double.POSITIVE_INFINITY, "p*", "infinity");
    }
  }
}
