package crease.figure;

import crease.model.PiecewiseMap;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;

/**
 * One map or box of maps, and how to look for its proof where a view needs one. It remembers its
 * proofs, so views that share a study share the search. Safe for many threads.
 */
public final class MapStudy implements Subject {
  private final Problem problem;
  private final ProofOptions options;
  private final Map<ProofOptions, Lock> searches = new ConcurrentHashMap<>();
  private final Map<ProofOptions, ProofResult> results = new ConcurrentHashMap<>();

  public MapStudy(Problem problem, ProofOptions options) {
    this.problem = problem;
    this.options = options;
  }

  public Problem problem() {
    return problem;
  }

  public ProofOptions options() {
    return options;
  }

  /**
   * The one map that is studied.
   *
   * @throws crease.base.BadInputException if a parameter has a range
   */
  public PiecewiseMap map() {
    return problem.family().at(problem.box());
  }

  /** The result under the study's options. */
  public ProofResult proof(Prover prover) {
    return search(prover, options);
  }

  /** The result when only a proof with a certificate will do. */
  public ProofResult certifiedProof(Prover prover) {
    return narrowed(prover, options.withCertificate(), Proof::isCertified);
  }

  /** The result of one method. */
  public ProofResult proofBy(Prover prover, String method) {
    return narrowed(prover, options.withMethod(method), proof -> proof.method().equals(method));
  }

  /**
   * The result under narrower options. The study's own proof is reused if it has been asked for
   * already and passes the test.
   */
  private ProofResult narrowed(Prover prover, ProofOptions narrower, Predicate<Proof> suits) {
    if (searches.containsKey(options) && proof(prover).proof().filter(suits).isPresent()) {
      return proof(prover);
    }
    return search(prover, narrower);
  }

  /** One thread searches while the others wait. If it is interrupted, the next takes over. */
  private ProofResult search(Prover prover, ProofOptions how) {
    Lock lock = searches.computeIfAbsent(how, key -> new ReentrantLock());
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      ProofResult result = results.get(how);
      if (result == null) {
        result = prover.prove(problem, how);
        results.put(how, result);
      }
      return result;
    } finally {
      lock.unlock();
    }
  }
}
