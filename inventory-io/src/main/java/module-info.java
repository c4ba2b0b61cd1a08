/** From files to a plan and back: reads sales exports, runs the planner, and writes the result. */
module dev.inventory.io {
    requires transitive dev.inventory.planning;
    requires aircompressor;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires de.focus_shift.jollyday.core;
    requires de.siegmar.fastcsv;
    requires java.sql;
    requires jdk.unsupported; // For aircompressor, which as an automatic module cannot say so.
    requires org.apache.poi.poi;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires org.yaml.snakeyaml;
    requires parquet.format.structures;

    exports dev.inventory.io;
    exports dev.inventory.io.plan;

    uses java.sql.Driver;
}
