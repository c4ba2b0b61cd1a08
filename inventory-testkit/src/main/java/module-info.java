/** The contract that every demand must keep. Only the test class needs JUnit. */
module dev.inventory.testkit {
    requires transitive dev.inventory.api;
    requires static transitive org.junit.jupiter.api;

    exports dev.inventory.testkit;
}
