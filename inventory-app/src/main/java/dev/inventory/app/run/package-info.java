/** What a command runs within: the console, worker threads, progress, output files and exit statuses. */
@NullMarked
package dev.inventory.app.run;

import org.jspecify.annotations.NullMarked;
