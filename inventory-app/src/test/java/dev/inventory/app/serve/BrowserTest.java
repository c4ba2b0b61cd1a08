package dev.inventory.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests in {@code src/test/browser} against a server, where {@code .ci/checks/browser.sh} has set them up. */
class BrowserTest {
    @Test
    void theWorkbenchAndTheReportWorkInChromium(@TempDir Path folder) throws Exception {
        if (System.getenv("BROWSER_TEST_MODULES") == null) {
            String reason = "Skipped: the tests in a browser. .ci/run installs Chromium and runs them.";
            System.out.println(reason);
            abort(reason);
        }
        Path log = folder.resolve("log");
        try (var server = new Served();
                var guarded = new Served("--token", "made-up-for-this-test")) {
            var node = new ProcessBuilder("node", "src/test/browser/workbench.test.mjs")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            node.environment().put("WORKBENCH", server.uri.toString());
            node.environment().put("GUARDED_WORKBENCH", guarded.uri.toString());
            int status = node.start().waitFor();
            System.out.println(Files.readString(log));
            assertThat(status).isZero();
        }
    }
}
