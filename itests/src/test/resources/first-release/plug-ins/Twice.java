package example;

import crease.base.BadInputException;
import crease.exact.Rational;
import crease.shell.ExitStatus;
import crease.shell.Result;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Component;

/** A Gogo command that knows nothing of analyses: it doubles a number, exactly. */
@Component(property = {"osgi.command.scope=crease", "osgi.command.function=twice"})
public final class Twice implements Function {
  @Override
  public Result execute(CommandSession session, List<Object> words) {
    if (words.size() != 1) {
      throw new BadInputException("give one number");
    }
    Rational value = Rational.parse(words.get(0).toString()).times(Rational.of(2));
    return Result.of(Map.of("value", value.toString()), () -> "twice that is " + value)
        .withStatus(value.signum() < 0 ? ExitStatus.NEGATIVE : ExitStatus.DONE);
  }
}
