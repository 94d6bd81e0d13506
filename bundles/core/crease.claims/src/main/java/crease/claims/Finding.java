package crease.claims;

import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.ProofResult;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link CertificateChecker} makes of one certificate. */
@ProviderType
public sealed interface Finding {
  /** The name of the family that the certificate gives. */
  String family();

  /** Whether the certificate was compared with that family. */
  boolean familyChecked();

  /**
   * It is true.
   *
   * @param box the parameters at which it is shown to be true of the family; empty if that is not
   *     known
   * @param strength orders the certificates of a claim: what the least shows holds for all
   * @param theorem what it proves, as one paragraph that starts with "Let f be"
   * @param fields for the result of {@code check}
   * @param subject lets a theorem about many certificates be worded for their maps
   */
  record Valid(
      String family,
      Optional<ParameterBox> box,
      Rational strength,
      String theorem,
      Optional<Shortfall> shortfall,
      Map<String, Object> fields,
      Optional<Subject> subject)
      implements Finding {
    public Valid {
      Stream.of(family, box, strength, theorem, shortfall, subject)
          .forEach(Objects::requireNonNull);
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    /** Without a subject. */
    public Valid(
        String family,
        Optional<ParameterBox> box,
        Rational strength,
        String theorem,
        Optional<Shortfall> shortfall,
        Map<String, Object> fields) {
      this(family, box, strength, theorem, shortfall, fields, Optional.empty());
    }

    /** How many Lyapunov exponents a certificate of chaos bounds: its field, or else one. */
    public int expanding() {
      return fields.get(ProofResult.EXPANDING) instanceof Integer count ? count : 1;
    }

    @Override
    public boolean familyChecked() {
      return box.isPresent();
    }
  }

  /**
   * It proves nothing.
   *
   * @param reason where and why it fails, in one line
   * @param fields for the result of {@code check}
   */
  record Invalid(String family, boolean familyChecked, String reason, Map<String, Object> fields)
      implements Finding {
    public Invalid {
      Stream.of(family, reason).forEach(Objects::requireNonNull);
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }
  }

  /**
   * A valid certificate shows less than its claim, and does not count as a proof of that.
   *
   * @param proves one word for what it does show, such as {@code exponent}
   * @param warning sentences that say what is missing and why
   */
  record Shortfall(String proves, String warning) {}

  /**
   * The family that a certificate was compared with.
   *
   * @param carried whether only the certificate's own formulas define it, so that its name vouches
   *     for nothing
   */
  record Subject(MapFamily family, boolean carried) {}
}
