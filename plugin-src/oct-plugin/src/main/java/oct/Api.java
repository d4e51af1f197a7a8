package oct;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a type, with those nested in it, that later releases keep. A type without this mark is
 * internal, even if it is public.
 */
@Documented
@Target(ElementType.TYPE)
public @interface Api {}
