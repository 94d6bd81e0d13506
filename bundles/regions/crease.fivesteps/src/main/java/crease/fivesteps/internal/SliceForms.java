package crease.fivesteps.internal;

import crease.exact.Rational;
import crease.model.NormalForm;
import crease.model.NormalFormSlice;
import crease.sweep.Run;
import java.util.Optional;

/**
 * Reads a {@link NormalFormSlice} straight from the grid's doubles. Any mu &gt; 0 rescales to 1,
 * and mu &lt; 0 does once L and R are swapped.
 */
final class SliceForms extends Forms {
  private record Side(EntryValues tau, EntryValues delta) {}

  private final NormalFormSlice.Entries entries;
  private final Run run;
  private final Side left;
  private final Side right;
  private final EntryValues mus;
  private final Ball mu = new Ball();
  private int index;
  private boolean isPoint;
  private boolean swapped;

  SliceForms(NormalFormSlice.Entries entries, Run run) {
    this.entries = entries;
    this.run = run;
    this.left =
        new Side(EntryValues.of(entries.tauL(), run), EntryValues.of(entries.deltaL(), run));
    this.right =
        new Side(EntryValues.of(entries.tauR(), run), EntryValues.of(entries.deltaR(), run));
    this.mus = entries.mu().map(entry -> EntryValues.of(entry, run)).orElse(EntryValues.one());
  }

  @Override
  Fit moveTo(int from, int to) {
    int sign = mus.enclose(from, to, mu).sign();
    if (sign == 0) {
      return Fit.UNKNOWN;
    }
    index = from;
    isPoint = to == from + 1;
    swapped = sign < 0;
    Side l = swapped ? right : left;
    Side r = swapped ? left : right;
    r.tau().enclose(from, to, box.tauR());
    int tauL = l.tau().enclose(from, to, box.tauL()).sign();
    int deltaL = l.delta().enclose(from, to, box.deltaL()).sign();
    int deltaR = r.delta().enclose(from, to, box.deltaR()).sign();
    int worst = Math.min(tauL, Math.min(deltaL, deltaR));
    return worst > 0 ? Fit.APPLIES : worst < 0 ? Fit.NOT_APPLICABLE : Fit.UNKNOWN;
  }

  @Override
  Optional<NormalForm> exact() {
    if (!isPoint) {
      return Optional.empty();
    }
    NormalForm f = entries.at(run.point(index));
    return Optional.of(
        swapped
            ? new NormalForm(f.tauR(), f.deltaR(), f.tauL(), f.deltaL(), Rational.ONE)
            : new NormalForm(f.tauL(), f.deltaL(), f.tauR(), f.deltaR(), Rational.ONE));
  }
}
