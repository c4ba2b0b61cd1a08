package dev.inventory.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import dev.inventory.app.workspace.ItemRow;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.ReviewStore;
import dev.inventory.app.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A workspace whose items sell exactly 10 a week, with a lead time of 2 weeks and so a level of 30. It is planned from the
 * command line, first on Monday 2026-03-02.
 */
final class Shop {
    private static final LocalDate FIRST_WEEK = LocalDate.of(2026, 1, 5);
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-02T09:00:00Z"), ZoneOffset.UTC);

    final Workspace workspace;
    private final Path folder;
    private final List<String> keys;
    private final List<Integer> sales = new ArrayList<>(Collections.nCopies(8, 10));

    /** Each item costs 2, comes from North, and has 5 in stock. */
    Shop(Path folder, String... keys) throws IOException {
        this.folder = folder;
        this.keys = List.of(keys);
        workspace = Workspace.open(folder.resolve("workspace"), CLOCK);
        plan(
                history(),
                "--items",
                stock(5),
                "--holding-cost 1 --service-level 0.95 --lead-time 2 --forecast stationary --distribution constant");
    }

    Run plan(Object... arguments) {
        Run run = run(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    Run run(Object... arguments) {
        return Run.withBindings(
                binder -> binder.bind(Clock.class).toInstance(CLOCK),
                Stream.concat(Stream.of("plan --workspace", workspace.folder()), Stream.of(arguments))
                        .toArray());
    }

    /** Plans after one more week, in which each item sold some units. */
    Run nextWeek(int sold, int inStock, Object... more) throws IOException {
        sales.add(sold);
        return plan(Stream.concat(
                        Stream.of(history(), "--items", stock(inStock), "--today", FIRST_WEEK.plusWeeks(sales.size())),
                        Stream.of(more))
                .toArray());
    }

    /** Writes text in which "¶" ends a line. */
    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('¶', '\n') + "\n");
    }

    long latest() {
        return workspace.runs().latest().orElseThrow().id();
    }

    ItemRow row(String key) {
        return workspace.items().named(latest(), List.of(key)).get(0);
    }

    ReviewStore.Seen seen(String key) {
        return new ReviewStore.Seen(latest(), List.of(key), row(key).version());
    }

    Order approve() {
        return workspace.orders().approve(latest(), "North", null);
    }

    Order set(Order order, String status) {
        return workspace
                .orders()
                .change(order.id(), workspace.orders().get(order.id()).version(), status, null);
    }

    private Path history() throws IOException {
        String weeks = IntStream.range(0, sales.size())
                .mapToObj(week -> "," + FIRST_WEEK.plusWeeks(week))
                .collect(Collectors.joining());
        return file(
                "sales.csv",
                "sku" + weeks + rows(sales.stream().map(units -> "," + units).collect(Collectors.joining())));
    }

    private Path stock(int units) throws IOException {
        return file("stock.csv", "sku,supplier,unit_cost,on_hand" + rows(",North,2," + units));
    }

    private String rows(String cells) {
        return keys.stream().map(key -> "¶" + key + cells).collect(Collectors.joining());
    }
}
