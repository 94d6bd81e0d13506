package crease.claims;

import crease.exact.Rational;
import crease.model.ParameterBox;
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
   */
  record Valid(
      String family,
      Optional<ParameterBox> box,
      Rational strength,
      String theorem,
      Optional<Shortfall> shortfall,
      Map<String, Object> fields)
      implements Finding {
    public Valid {
      Stream.of(family, box, strength, theorem, shortfall).forEach(Objects::requireNonNull);
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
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
}
