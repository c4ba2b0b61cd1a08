/** The routes of a workspace's runs and orders, which the HTTP API and the workbench share. */
@NullMarked
package dev.inventory.app.serve.desk;

import org.jspecify.annotations.NullMarked;
