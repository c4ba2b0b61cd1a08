package dev.inventory.app.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.app.Run;
import dev.inventory.app.workspace.ItemAdjustment;
import dev.inventory.app.workspace.ItemAdjustment.Kind;
import dev.inventory.app.workspace.ItemQuery;
import dev.inventory.app.workspace.ItemRow;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.OrderLine;
import dev.inventory.app.workspace.ReviewStore;
import dev.inventory.app.workspace.Setup;
import dev.inventory.app.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a buyer changes, and what the workspace refuses. The first plan orders 30 − 5 = 25 of each item. */
class ReviewTest {
    @TempDir
    Path folder;

    @Test
    void aChangeToWhatHasSinceChangedIsRefused() throws IOException {
        var shop = new Shop(folder, "tea");
        Workspace workspace = shop.workspace;
        ReviewStore.Seen inBothTabs = shop.seen("tea");
        Setup setup = workspace.setup().get();
        workspace.review().edit(inBothTabs, 40.0, "Fair");

        assertThatThrownBy(() -> workspace.review().edit(inBothTabs, 7.0, ""))
                .hasMessageContaining("Its quantity is now 40");
        assertThatThrownBy(() -> workspace.orders().approve(1, "North", 0L)).hasMessageContaining("changed elsewhere");
        shop.plan("--lead-time 3");
        assertThatThrownBy(() -> workspace.setup().save(setup)).hasMessageContaining("changed elsewhere");
        assertThatThrownBy(() -> workspace.orders().approve(1, "North", null)).hasMessageContaining("A newer plan");
        assertThat(shop.row("tea"))
                .extracting(ItemRow::suggested, ItemRow::quantity, ItemRow::note)
                .containsExactly(35.0, 40.0, "Fair");

        ReviewStore.Seen lastWeek = shop.seen("tea");
        shop.nextWeek(10, 0);
        assertThatThrownBy(() -> workspace.review().edit(lastWeek, 7.0, "")).hasMessageContaining("newer exports");
        assertThat(shop.row("tea").quantity()).isEqualTo(40.0);
        assertThat(shop.row("tea").edited()).isNull();
    }

    @Test
    void eachAdjustmentMovesTheOrderUntilItIsUndone() throws IOException {
        var shop = new Shop(folder, "factor", "forecast", "promotion", "one_off", "discontinue");
        adjust(shop, Kind.FACTOR, "2026-03-02", "2026-03-08", 2.0);
        adjust(shop, Kind.FORECAST, "2026-03-02", "2026-03-15", 50.0);
        adjust(shop, Kind.PROMOTION, "2026-03-09", "2026-03-22", 1.5);
        adjust(shop, Kind.ONE_OFF, "2026-02-11", null, 8.0);
        adjust(shop, Kind.DISCONTINUE, null, null, null);

        // Three weeks' demand less 5: 20 + 10 + 10, 50 + 10, 10 + 15 + 15, 3 × 72 / 8, and nothing.
        Run adjusted = shop.plan();
        assertThat(adjusted.column("order_now")).containsExactly("35", "55", "35", "22", "0");
        assertThat(adjusted.column("note")).allMatch(note -> note.contains("Note: Ask Sales."));

        shop.workspace
                .adjustments()
                .all()
                .forEach(each -> shop.workspace.adjustments().setUndone(each.id(), true));
        assertThat(shop.plan().column("order_now")).containsOnly("25");
    }

    @Test
    void anAdjustmentThatCouldChangeNothingIsRefused() throws IOException {
        var shop = new Shop(folder, "factor", "one_off");

        assertThatThrownBy(() -> adjust(shop, Kind.FACTOR, "2026-01-01", "2026-01-31", 2.0))
                .hasMessageContaining("2026-01-31 is over");
        assertThatThrownBy(() -> adjust(shop, Kind.FACTOR, "2026-03-02", "soon", 2.0))
                .hasMessageContaining("\"soon\". Give a date");
        assertThatThrownBy(() -> adjust(shop, Kind.ONE_OFF, "2026-03-02", null, 2.0))
                .hasMessageContaining("not in the sales history");
    }

    @Test
    void aRunThatFailsKeepsNeitherItselfNorItsFiles() throws IOException {
        var shop = new Shop(folder, "tea");
        Setup before = shop.workspace.setup().get();

        assertThat(shop.run(shop.file("sales.csv", "Dear supplier"), "--lead-time 9")
                        .status())
                .isEqualTo(2);

        assertThat(shop.workspace.setup().get()).isEqualTo(before);
        assertThat(shop.plan().err()).contains("Run 2 is kept");
        assertThat(Run.of("plan --workspace", folder.resolve("misspelt")).err()).contains("There is no workspace in");
    }

    @Test
    void namesThatLookLikeNumbersOrCodeStayText() throws IOException {
        String[] names = {"007", "1e5", "=1+1", "'); DROP TABLE item; --", "<b>:run</b>", "50%_off"};
        var shop = new Shop(folder, names);

        assertThat(shop.workspace.orders().lines(shop.approve().id()))
                .flatExtracting(OrderLine::key)
                .containsExactly(names);
        for (String name : names) {
            var search = new ItemQuery(1, "North", ItemQuery.Show.ALL, name, ItemQuery.Sort.ITEM, false);
            assertThat(shop.workspace.items().page(search, 0, 9).items())
                    .extracting(ItemRow::key)
                    .containsExactly(List.of(name));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " union all select 'jam', 'North', 'n/a', 1"})
    void aQuerysResultIsKeptAndItsDatabaseIsNot(String textAmongNumbers) throws IOException {
        var shop = new Shop(folder, "tea");
        String query = "select 'tea' as sku, 'North' as supplier, 1.125 as unit_cost, 12 as on_hand" + textAmongNumbers;
        shop.plan(
                "--settings",
                shop.file(
                        "weekly.yaml",
                        "version: 1¶decimal: comma¶database: 'jdbc:sqlite::memory:'¶items: {query: \"" + query
                                + "\"}"));

        shop.plan();

        assertThat(shop.row("tea"))
                .extracting(ItemRow::suggested, ItemRow::unitCost)
                .containsExactly(18.0, 1.125);
        assertThat(Json.text(shop.workspace.setup().get())).doesNotContain("jdbc", "select");
    }

    @Test
    void aShopThatWasShutOnSundayOrdersOnTheMachinesMonday() throws IOException {
        var shop = new Shop(folder, "tea");

        shop.plan(shop.file("days.csv", "sku,2026-02-26,2026-02-27,2026-02-28¶tea,10,10,10"));

        assertThat(shop.workspace.runs().get(2).basis().day()).isEqualTo("2026-03-02");
    }

    /** Adjusts the item that is named for the kind. */
    private static void adjust(Shop shop, Kind kind, String start, String end, Double amount) {
        var draft = new ItemAdjustment.Draft(kind, start, end, amount, "Ask Sales");
        shop.workspace
                .adjustments()
                .add(
                        shop.seen(kind.key()),
                        AdjustmentChecks.checked(
                                draft, shop.workspace.runs().get(1).basis()));
    }
}
