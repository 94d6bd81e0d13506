package crease.workbench.internal;

import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.model.Parameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A family, and the file that it was read from. */
record FamilySource(MapFamily family, Optional<Path> file) {
  /**
   * The label in the chooser. A file's has a dot or ends in "(file)", so it never equals the name
   * of an installed family.
   */
  String label() {
    return file.map(path -> String.valueOf(path.getFileName()))
        .map(name -> name.contains(".") ? name : name + " (file)")
        .orElse(family.name());
  }

  boolean isTyped() {
    return file.isEmpty() && family instanceof MapFile && family.name().equals(MapFiles.TYPED);
  }

  /** The text for the editor, which has comments only if it was typed. */
  Optional<String> formulas() {
    return family
        .editableText()
        .map(text -> isTyped() ? text : text.replaceAll("(?m)^#.*\\R?", "").strip());
  }

  /** The description, without the formulas at its end if the editor has them. */
  String summary() {
    return formulas().isPresent()
        ? family.description().replaceFirst(": \\w+' = .*", "")
        : family.description();
  }

  List<String> parameterNames() {
    return family.parameters().stream().map(Parameter::name).toList();
  }

  /**
   * The values with which this family takes over from a selection. A parameter of both keeps its
   * value, unless it has a new preset here.
   */
  List<Assignment> valuesAfter(Optional<Selection> before) {
    return WindowSession.firstValues(family).stream()
        .map(
            first ->
                before
                    .filter(old -> keepsValue(first.name(), old))
                    .map(old -> old.box().assignment(first.name()))
                    .orElse(first))
        .toList();
  }

  private boolean keepsValue(String name, Selection old) {
    Optional<Assignment> preset = preset(family, name);
    return old.box().ranges().containsKey(name)
        && (preset.isEmpty() || preset.equals(preset(old.family(), name)));
  }

  private static Optional<Assignment> preset(MapFamily family, String name) {
    return family.parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .flatMap(Parameter::presetAssignment);
  }
}
