/** Internal. The cells of xlsx and xls files, as Excel shows them. */
@NullMarked
package stepsim.input.table.workbook;

import org.jspecify.annotations.NullMarked;
