package crease.claims;

import crease.base.Named;
import crease.figure.MapStudy;
import crease.model.MapFamily;
import crease.options.Option;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that can be proved of a map, and the search for its evidence. Register one as a
 * service, with a {@link CertificateChecker} for its format. Then {@code prove} and {@code cover}
 * take its name after {@code --claim}, the window has a pane for it, and its name is the verdict of
 * a proof.
 */
@ConsumerType
public interface Claim extends Named {
  /** The claim when none is named. */
  String CHAOS = "chaos";

  /** The {@code format} of its certificates. Chaos has two: see {@link Checkers#CHAOS_FORMATS}. */
  String format();

  /**
   * The options of its search, which it reads with {@link ProofOptions#get}. The names {@code
   * method}, {@code cone} and {@code from} are kept for those of {@link ProofOptions}.
   */
  default List<Option<?>> options() {
    return List.of();
  }

  /**
   * These options, with what is configured now for those that are not given. A long run asks once.
   */
  default ProofOptions configured(ProofOptions options) {
    return options;
  }

  /**
   * What its results rest on besides these options, such as the strategies that are installed. A
   * table goes on, or is resumed, only while this stays the same.
   */
  default Map<String, String> basis(ProofOptions options) {
    return Map.of();
  }

  /** The same for the maps of one family. */
  default Map<String, String> basis(MapFamily family, ProofOptions options) {
    return basis(options);
  }

  /** The fields that a row of a table may have under these options, in order. */
  default List<String> fieldNames(ProofOptions options) {
    return List.of("verdict", "reason");
  }

  /**
   * Searches for evidence on the study's point or box. Without {@link ProofOptions#refine}, it is
   * one of many, and the first proof will do. Many threads may call it.
   */
  Proposal search(MapStudy study);
}
