/**
 * The report on a plan or a backtest. Java gathers the figures as JSON; the scripts in {@code web/report} draw them, in
 * a file of their own or inside the workbench. That JSON is not API.
 */
@NullMarked
package dev.inventory.app.report;

import org.jspecify.annotations.NullMarked;
