package oct.targets;

import java.io.StringWriter;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;

/** What a class warns of while something runs. */
final class Warnings {
  private Warnings() {}

  static String of(Class<?> source, Runnable action) {
    StringWriter warnings = new StringWriter();
    WriterAppender appender =
        WriterAppender.newBuilder().setName("warnings").setTarget(warnings).build();
    Logger logger = (Logger) LogManager.getLogger(source);
    appender.start();
    logger.addAppender(appender);
    logger.setLevel(Level.WARN);
    try {
      action.run();
    } finally {
      logger.removeAppender(appender);
    }
    return warnings.toString();
  }
}
