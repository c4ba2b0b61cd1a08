package dev.inventory.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @Test
    void aDraftThatIsNeverCommittedLeavesNoTrace(@TempDir Path folder) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.csv"), "old");

        try (var file = new OutputFile(plan)) {
            file.stream().write('x');
        }

        assertThat(plan).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.csv");
    }
}
