/** The {@code tandem} command. Its flags and exit codes are promised. The module has no Java API. */
@NullMarked
package io.github.tandemsolver.cli;

import org.jspecify.annotations.NullMarked;
