/** What any search needs to run: effort, time, cooling and threads. */
@NullMarked
package io.github.tandemsolver.engine.internal.run;

import org.jspecify.annotations.NullMarked;
