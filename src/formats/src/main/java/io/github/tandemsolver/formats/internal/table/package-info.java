/** Rows and cells of CSV files and workbooks. It knows nothing of orders. */
@NullMarked
package io.github.tandemsolver.formats.internal.table;

import org.jspecify.annotations.NullMarked;
