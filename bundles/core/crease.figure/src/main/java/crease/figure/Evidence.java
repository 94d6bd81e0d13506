package crease.figure;

import crease.certificate.Certificate;

/**
 * A certificate, to be drawn as it stands. A picture does not check it.
 *
 * @param note plain text that says what became of its check
 */
public record Evidence(Certificate certificate, String note) implements Subject {}
