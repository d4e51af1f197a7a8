package oct.job;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Property;

/** The warnings that are logged from now until it is closed. */
public final class HeardWarnings implements AutoCloseable {
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Logger log = (Logger) LogManager.getRootLogger();
  private final AbstractAppender listener =
      new AbstractAppender(UUID.randomUUID().toString(), null, null, true, Property.EMPTY_ARRAY) {
        @Override
        public void append(LogEvent event) {
          if (event.getLevel().isMoreSpecificThan(Level.WARN)) {
            warnings.add(event.getMessage().getFormattedMessage());
          }
        }
      };

  public HeardWarnings() {
    listener.start();
    log.addAppender(listener);
  }

  /** The list goes on growing. */
  public List<String> list() {
    return warnings;
  }

  @Override
  public void close() {
    log.removeAppender(listener);
    listener.stop();
  }
}
