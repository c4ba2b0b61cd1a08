package dev.inventory.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the tests in {@code src/test/browser}, where {@code .ci/checks/browser.sh} has set them up. */
class BrowserTest {
    @ParameterizedTest
    @ValueSource(strings = {"workbench.test.mjs", "two-weeks.test.mjs"})
    void theWorkbenchAndTheReportWorkInChromium(String file, @TempDir Path folder) throws Exception {
        if (System.getenv("BROWSER_TEST_MODULES") == null) {
            String reason = "Skipped: the tests in a browser. .ci/run installs Chromium and runs them.";
            System.out.println(reason);
            abort(reason);
        }
        Path log = folder.resolve("log");
        var node = new ProcessBuilder("node", "src/test/browser/" + file)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        node.environment()
                .put(
                        "INVENTORY_JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        node.environment().put("INVENTORY_CLASS_PATH", System.getProperty("java.class.path"));
        int status = node.start().waitFor();
        System.out.println(Files.readString(log));
        assertThat(status).isZero();
    }
}
