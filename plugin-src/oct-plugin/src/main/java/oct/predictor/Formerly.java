package oct.predictor;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a setting that earlier releases lacked, with the value that gives their behaviour. What
 * they stored takes that value. It is never stored itself, so their finished tiles keep their keys.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Formerly {
  /** As the user would give it. */
  String value();
}
