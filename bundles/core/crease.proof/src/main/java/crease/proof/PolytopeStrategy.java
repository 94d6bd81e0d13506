package crease.proof;

import crease.certificate.polytope.PolytopeCertificate;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Both halves of a proof, for a piecewise-linear map of any dimension: cells that are polytopes,
 * and what grows on them. Its name is a {@code --cone} of the method {@link #METHOD}. It serves a
 * planar map only when it is named. The verifier checks each proposal exactly, so a faulty strategy
 * can cost a proof but cannot produce a false one.
 */
@ConsumerType
public interface PolytopeStrategy extends Strategy {
  /** The method that such proofs count as. */
  String METHOD = "cells";

  /**
   * Starts a search for the maps of the problem's {@link Problem#representativeBox}. It must depend
   * on its arguments alone.
   */
  Search search(Problem problem, ProofOptions options);

  /**
   * The same, beside other searches with this problem and these options, which one thread advances
   * in turn. It may share their work.
   */
  default Search search(Problem problem, ProofOptions options, List<Search> others) {
    return search(problem, options);
  }

  /** Tries one region after another, each finer than the last or about another attractor. */
  @ConsumerType
  interface Search {
    Outcome next();
  }

  /** What came of one region. */
  @ProviderType
  sealed interface Outcome {}

  /** A certificate, which may lack its branches if none were found. */
  record Proposed(PolytopeCertificate certificate, Findings findings) implements Outcome {}

  /** This region gave nothing, but the next may. */
  record Missed(String reason) implements Outcome {}

  /** There are no more regions. */
  record Stopped(String reason) implements Outcome {}

  /** This strategy has nothing to offer for such a map. */
  record NotApplicable(String reason) implements Outcome {}
}
