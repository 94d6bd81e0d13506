package crease.shell.internal.cli;

import picocli.CommandLine.Model.CommandSpec;

/** A picocli mixin with arguments that depend on the command, or on what is installed. */
public interface DynamicOptions {
  /** Adds them, before the command line is parsed. */
  void addTo(CommandSpec command, Services services);
}
