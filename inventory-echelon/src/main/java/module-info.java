/** Multi-echelon solvers, and the network simulator. */
module dev.inventory.echelon {
    requires transitive dev.inventory.api;
}
