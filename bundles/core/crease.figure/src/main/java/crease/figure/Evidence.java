package crease.figure;

import crease.certificate.Certificate;

/**
 * A certificate to be drawn. Drawing does not check it.
 *
 * @param note plain text that gives the result of its check
 */
public record Evidence(Certificate certificate, String note) implements Subject {}
