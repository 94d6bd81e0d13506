package crease.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.time.ZoneId;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Starts, on a second core and while Felix boots, the parts of the JDK that are slow on first use.
 * Nothing depends on it: what fails here is met again, and reported, by the code that needs it.
 */
final class WarmUp implements Runnable {
  private record WarmUpRecord(String text, int number) {}

  private WarmUp() {}

  static void start() {
    Thread thread = new Thread(new WarmUp(), "crease-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      // Felix is about to format a number and to list the JDK's modules.
      var unusedText = String.format("%d", 0);
      Class.forName("org.apache.felix.framework.util.Util");
      Class.forName("java.lang.SecurityManager");
      // SCR needs the time zone for the dates of jar entries, and XML for its components.
      var unusedRules = ZoneId.systemDefault().getRules();
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      factory
          .newSAXParser()
          .parse(new InputSource(new StringReader("<a b=''/>")), new DefaultHandler());
      // The first comparison of records loads the JDK's support for all of them.
      WarmUpRecord sample = new WarmUpRecord("", 0);
      var unusedAnswer = sample.equals(new WarmUpRecord("", sample.hashCode()));
    } catch (ClassNotFoundException
        | IOException
        | ParserConfigurationException
        | SAXException
        | RuntimeException
        | Error e) {
      // The code that needs it will meet the same failure and report it.
    }
  }
}
