package crease.diagrams;

import crease.base.Supervisor;
import crease.base.Tally;
import crease.base.Workers;
import crease.diagrams.AttractorDiscovery.Knowledge;
import crease.diagrams.KnownAttractors.Arrival;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds which attractor each starting point leads to, discovering the attractors as it goes.
 *
 * <p>The result is that of taking the starts one by one. Workers follow batches of them ahead, with
 * the attractors that are known, and the calling thread takes their findings in order. Only it
 * makes discoveries, and after each the workers begin again from the next start.
 */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class BasinClassifier {
  /** Transients may take this many times the steps that are allowed for all the starts. */
  private static final int TRANSIENT_SHARE = 2;

  // Orbits are shared out in about so many batches, unless that makes a batch too large.
  private static final int BATCHES = 256;
  private static final int LARGEST_BATCH = 2048;

  private final Workers workers = Supervisor.current().workers();
  private final AttractorDiscovery discovery;
  private final IntFunction<double[]> starts;
  private final int steps;
  private final byte[] fates;
  private List<PendingOrbit> pending = new ArrayList<>();

  /** How many starts have been taken. */
  private int taken;

  /** The orbit of one start, which has no fate yet. */
  private record PendingOrbit(int index, double[] position) {}

  /** The indices from one up to another, which is left out. */
  private record Batch(int from, int to) {}

  /** Where an orbit has come to, and its {@link Knowledge#fate}. */
  private record Finding(double[] position, OptionalInt fate) {}

  /** The findings for the first starts of a batch. */
  private record Preview(Batch batch, List<Finding> findings) {}

  BasinClassifier(Dynamics map, int count, IntFunction<double[]> starts, int steps) {
    this.discovery = new AttractorDiscovery(map);
    this.starts = starts;
    this.steps = steps;
    this.fates = new byte[count];
  }

  /** The attractors that have been met, in that order. */
  List<Dynamics.Limit> limits() {
    return discovery.state().known().limits();
  }

  /**
   * For each start an index into {@link #limits}, or one of the negative fates of {@link Basins}.
   * Call it once.
   */
  byte[] fates() {
    try (Tally tally = Tally.of(fates.length, "starts")) {
      while (taken < fates.length) {
        takeUntilADiscovery(tally);
      }
    }
    // At the limit on attractors, most pending orbits are on unlisted ones: more steps won't help.
    if (!discovery.state().known().isFull()) {
      finish();
    }
    return fates;
  }

  private void takeUntilADiscovery(Tally tally) {
    Knowledge state = discovery.state();
    workers.forEach(
        batches(taken, fates.length).takeWhile(batch -> isCurrent(state)).iterator(),
        batch -> preview(batch, state),
        preview -> tally.add(take(preview, state)));
  }

  /** It ends at an orbit that may reveal an attractor, without which the rest could be slow. */
  private Preview preview(Batch batch, Knowledge state) {
    List<Finding> findings = new ArrayList<>();
    boolean decided = true;
    for (int index = batch.from(); index < batch.to() && decided && isCurrent(state); index++) {
      Finding finding = find(index, state);
      findings.add(finding);
      decided = finding.fate().isPresent();
    }
    return new Preview(batch, findings);
  }

  /** Takes the starts of a batch up to a discovery, and gives their number. */
  private int take(Preview preview, Knowledge state) {
    int before = taken;
    Iterator<Finding> found = preview.findings().iterator();
    for (; taken < preview.batch().to() && isCurrent(state); taken++) {
      Finding finding = found.hasNext() ? found.next() : find(taken, state);
      int fate = finding.fate().orElseGet(() -> discovery.identify(finding.position()));
      settle(taken, new Arrival(fate, finding.position()));
    }
    return taken - before;
  }

  private Finding find(int index, Knowledge state) {
    Arrival arrival = state.known().follow(starts.apply(index), steps);
    return new Finding(arrival.position(), state.fate(arrival));
  }

  @SuppressWarnings("ReferenceEquality") // Each discovery makes a new state.
  private boolean isCurrent(Knowledge state) {
    return discovery.state() == state;
  }

  private void settle(int index, Arrival arrival) {
    fates[index] = (byte) arrival.fate();
    if (arrival.fate() == Basins.UNRESOLVED) {
      pending.add(new PendingOrbit(index, arrival.position()));
    }
  }

  /** Continues all pending orbits equally, doubling the steps each round while the budget lasts. */
  private void finish() {
    long allowed = (long) TRANSIENT_SHARE * fates.length * steps;
    for (long more = steps; !pending.isEmpty() && more * pending.size() <= allowed; more *= 2) {
      allowed -= more * pending.size();
      continuePending(more);
    }
  }

  private void continuePending(long more) {
    KnownAttractors known = discovery.state().known();
    List<PendingOrbit> orbits = pending;
    pending = new ArrayList<>();
    Iterator<PendingOrbit> inOrder = orbits.iterator();
    try (Tally tally = Tally.of(more + " more steps", orbits.size(), "unsettled orbits", 0)) {
      workers.forEach(
          batches(0, orbits.size()).iterator(),
          batch ->
              orbits.subList(batch.from(), batch.to()).stream()
                  .map(orbit -> known.follow(orbit.position(), more))
                  .toList(),
          arrivals -> {
            arrivals.forEach(arrival -> settle(inOrder.next().index(), arrival));
            tally.add(arrivals.size());
          });
    }
  }

  private static Stream<Batch> batches(int first, int end) {
    int size = Math.min(LARGEST_BATCH, 1 + end / BATCHES);
    return IntStream.iterate(first, from -> from < end, from -> from + size)
        .mapToObj(from -> new Batch(from, Math.min(from + size, end)));
  }
}
