package dev.typeferry.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a class that programs may rely on in every later release, with the public classes nested in it. Any other class is
 * public only so that Typeferry's packages can reach each other.
 */
@Documented
@Target(ElementType.TYPE)
public @interface PublicApi {}
