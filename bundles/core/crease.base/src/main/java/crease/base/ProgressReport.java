package crease.base;

import org.osgi.annotation.versioning.ConsumerType;

/** How far a stage of long work has come. */
@ConsumerType
public interface ProgressReport {
  /** What is under way, such as "level 12 of 20"; empty if there is one stage. */
  String stage();

  /** What is counted, in the plural. */
  String unit();

  long done();

  /** How many there are; 0 if that is not known. */
  long total();

  /** How many of those done were done by an earlier run, and so tell nothing of the rate. */
  long recalled();

  /** An estimate of how many more the later stages hold. */
  long later();
}
