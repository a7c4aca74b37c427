/** Internal. The cells of xlsx and xls files, as Excel shows them. */
@NullMarked
package stepsim.table.workbook;

import org.jspecify.annotations.NullMarked;
