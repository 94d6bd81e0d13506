package crease.jobs;

/**
 * A unit of a job, which takes a few seconds at most. It depends on the request alone: never on the
 * machine, the number of threads or what was interrupted.
 *
 * @param name tells it from the job's other tiles, and is fit to be part of a file's name
 * @param input says what to compute, in the job's own notation
 */
public record Tile(String name, String input) {}
