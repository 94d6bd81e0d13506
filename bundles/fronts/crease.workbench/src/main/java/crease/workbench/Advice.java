package crease.workbench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewords reports and messages, which are written for the command line, so that their advice names
 * the window's controls. An option that has no control keeps its flag, and so does whatever is
 * quoted: a user's text, or a command.
 */
public final class Advice {
  /** Text in single quotes, which may hold a formula such as x' = 1; a command line; a formula. */
  private static final Pattern QUOTED =
      Pattern.compile("(?<![\\w'])'.*?'(?!\\w| ?=)|\\bcrease [a-z]+ .*|\\w' ?=.*");

  private static final String WITHOUT_A_FIELD =
      "(?:json|out|plot|map|certificate|short|latex|claim|points|threads|no-work-limit)(?![\\w-])";

  /** A flag that has a field, and its name as a group. It is no part of a file's name. */
  private static final String FLAG =
      "(?<![^\\s(])--(?!" + WITHOUT_A_FIELD + ")([a-z][a-z0-9-]*+)(?![\\w/]|\\.\\w)";

  /** What stands for a value in help, such as X,Y. */
  private static final String LABEL = "(?: [A-Z][A-Z0-9,:]++(?![a-z]))?";

  private static final String EXPORT = "File > Export data";

  /** In order: the particular before the general. */
  private static final List<Rule> RULES =
      List.of(
          new Rule("--json and --out list", EXPORT + " lists"),
          new Rule("--out FILE\\.csv(?= has)", EXPORT),
          new Rule("--json(?= lists)", "the command's JSON"),
          new Rule("with --map\\b", "with File > Open"),
          new Rule("add --map\\b", "use File > Open"),
          new Rule("(?:add|use) --(method|cone) ([\\w-]+)", "choose the $1 $2 in the form"),
          new Rule("leave out --method [\\w-]+", "choose the method auto in the form"),
          new Rule("leave out " + FLAG, "leave the field '$1' empty"),
          new Rule("(?<!\\S)--(method|cone) (?!must|is)([\\w-]+)", "the $1 $2"),
          new Rule("(?<=\\badd )" + FLAG + LABEL + " or " + FLAG, "a value for '$1' or '$2'"),
          new Rule("\\badd " + FLAG + LABEL, "fill in the field '$1'"),
          new Rule(FLAG + " (?=-?\\.?\\d|\\z)", "$1 = "),
          new Rule(FLAG + " or " + FLAG, "the field '$1' or '$2'"),
          new Rule("\\b(smaller|finer|more|another|the) " + FLAG, "$1 '$2'"),
          new Rule("(?<=\\. )" + FLAG + LABEL, "The field '$1'"),
          new Rule(FLAG + LABEL, "the field '$1'"));

  /** Advice that has no flag. */
  private static final List<Rule> PHRASES =
      List.of(
          new Rule("The command 'entropy'", "Analyse > Entropy report"),
          new Rule(
              "\\b(?:write|give) (?=(?:just|the parameter)[^;.]* as NAME=LOW:HIGH)",
              "in the field 'parameters', enter "));

  private record Rule(Pattern pattern, String replacement) {
    Rule(String regex, String replacement) {
      this(Pattern.compile(regex), replacement);
    }

    String apply(String text) {
      return pattern.matcher(text).replaceAll(replacement);
    }
  }

  private Advice() {}

  /** A text as the window shows it. To reword it again changes nothing. */
  public static String forWindow(String original) {
    String text = apply(PHRASES, original);
    StringBuilder reworded = new StringBuilder();
    Matcher quoted = QUOTED.matcher(text);
    int from = 0;
    while (quoted.find()) {
      reworded.append(reword(text.substring(from, quoted.start()))).append(quoted.group());
      from = quoted.end();
    }
    return reworded.append(reword(text.substring(from))).toString();
  }

  private static String reword(String prose) {
    return prose.contains("--") ? apply(RULES, prose) : prose;
  }

  private static String apply(List<Rule> rules, String original) {
    String text = original;
    for (Rule rule : rules) {
      text = rule.apply(text);
    }
    return text;
  }
}
