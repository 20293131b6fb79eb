package io.github.tandemsolver.list.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a member that only Timefold calls, and that Timefold 2 requires to be public. The build of the {@code -tf2} artifacts
 * makes it so. It is no API on either line.
 */
@Retention(RetentionPolicy.SOURCE)
public @interface PublicOnTimefold2 {}
