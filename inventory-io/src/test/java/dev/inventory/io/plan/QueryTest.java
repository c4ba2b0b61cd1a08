package dev.inventory.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.SqlQuery;
import dev.inventory.io.UnusableException;
import dev.inventory.io.database.Databases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries on SQLite. CI runs the like on PostgreSQL, with a lost connection and a driver from a plugin folder. */
class QueryTest {
    private static final String COSTS = "version: 1\nholding-cost: 1\nfill-rate: 0.9\ntoday: 2024-01-22\n";
    private static final String QUERIES = COSTS + """
            database: jdbc:sqlite:shop.db
            history:
              query: select sku, day as date, units as quantity from sales
            items:
              - packs.csv
              - query: |
                  select sku, on_hand, 1.125 as unit_cost
                  from stock -- all of it?
                database: {url: 'jdbc:sqlite:shop.db?busy_timeout=100', user: me}
            open-orders: {query: "select sku, on_hand as quantity from stock where sku = 'none'"}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void createShop() throws SQLException, IOException {
        try (Connection shop =
                        DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("shop.db") + "?synchronous=off");
                Statement sql = shop.createStatement()) {
            sql.executeUpdate("""
                    create table sales (sku text, day date, units numeric);
                    insert into sales values ('007', '2024-01-01', 5), ('007', '2024-01-08 10:30:00', 7), ('007', '2024-01-15', 4),
                        ('thé, "vert"', '2024-01-01', 1.125), ('thé, "vert"', '2024-01-08', null), ('thé, "vert"', '2024-01-15', 3);
                    create table stock (sku text, on_hand integer);
                    insert into stock values ('007', 2), ('thé, "vert"', 0);
                    """);
        }
        Files.writeString(folder.resolve("packs.csv"), "sku,pack_size\n007,6\n");
    }

    @Test
    void queriesGiveThePlanOfTheirExports() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), """
                sku,date,quantity
                007,2024-01-01,5
                007,2024-01-08 10:30:00,7
                007,2024-01-15,4
                "thé, ""vert""\",2024-01-01,1.125
                "thé, ""vert""\",2024-01-08,
                "thé, ""vert""\",2024-01-15,3
                """);
        Files.writeString(
                folder.resolve("stock.csv"), "sku,on_hand,unit_cost\n007,2,1.125\n\"thé, \"\"vert\"\"\",0,1.125\n");

        String fromFiles = plan(read(COSTS + "history: sales.csv\nitems: [packs.csv, stock.csv]"));

        assertThat(fromFiles).contains("\n007,", ",1.125,").doesNotContain(",error,");
        assertThat(plan(read(QUERIES))).isEqualTo(fromFiles.replace("stock.csv", "items query 2"));
    }

    @Test
    void savedSettingsKeepTheQueriesAndFollowTheDatabasesFile() throws IOException {
        PlanRequest request = read(QUERIES);
        Path saved = Files.createDirectory(folder.resolve("elsewhere")).resolve("saved.yaml");

        SettingsFile.write(PlanRun.open(request).detected().with(Setting.TODAY, "2024-01-22"), saved);

        assertThat(saved).content().contains("jdbc:sqlite:../shop.db?busy_timeout=100", "user: me", "-- all of it?");
        assertThat(plan(SettingsFile.read(saved))).isEqualTo(plan(request));
    }

    @Test
    void aFileGivenOverAQueryLeavesNoQuery() throws IOException {
        PlanRequest request = read(QUERIES);

        assertThat(request.queries()).containsOnlyKeys("history query", "items query 2", "open-orders query");
        assertThat(request.with(Setting.ITEMS, "other.csv")
                        .overriddenBy(PlanRequest.of(Path.of("history query")))
                        .queries())
                .containsOnlyKeys("open-orders query");
    }

    @Test
    void noOutputReplacesTheDatabase() throws IOException {
        PlanRun run = PlanRun.open(read(QUERIES));

        assertThatThrownBy(() -> run.write(folder.resolve("shop.db")))
                .isInstanceOfSatisfying(
                        UnusableException.class,
                        refusal -> assertThat(refusal.diagnostic().code()).isEqualTo("output-is-input"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:sqlite:shop.db                                  | {query: select * from sale}           | query-failed
            jdbc:sqlite:shop.db                                  | {query: delete from sales returning *} | query-failed
            jdbc:sqlite:shop.db                                  | {query: select * from sales limit 0}  | no-rows
            jdbc:sqlite:shop.db                                  | {sql: select 1}                       | unknown-name
            jdbc:sqlite:shop.db                                  | {query: }                             | incomplete-query
            {user: me}                                           | {query: select 1}                     | incomplete-query
            jdbc:sqlite:typo.db                                  | {query: select 1}                     | cannot-connect
            jdbc:other:hunter2                                   | {query: select 1}                     | no-driver
            other://me:hunter2@db                                | {query: select 1}                     | bad-database-url
            jdbc:other://me:hunter2@db/shop                      | {query: select 1}                     | password-in-settings
            jdbc:other://db/shop?user=me&Password=hunter2        | {query: select 1}                     | password-in-settings
            jdbc:oracle:thin:me/hunter2@db                       | {query: select 1}                     | password-in-settings
            {url: "jdbc:sqlite:shop.db", password: hunter2}      | {query: select 1}                     | password-in-settings
            {url: "jdbc:sqlite:shop.db", password:hunter2}       | {query: select 1}                     | password-in-settings
            {url: "jdbc:sqlite:shop.db", password-env: hunter2!} | {query: select 1}                     | password-in-settings
            {url: "jdbc:sqlite:shop.db", password-env: hunter2}  | {query: select 1}                     | no-password
            """)
    void aMistakeIsNamedAndChangesNothing(String database, String history, String code) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("shop.db"));

        assertThatThrownBy(() -> plan(read(COSTS + "database: " + database + "\nhistory: " + history)))
                .hasMessageNotContaining("hunter2")
                .isInstanceOfSatisfying(
                        UnusableException.class,
                        refusal -> assertThat(refusal.diagnostic().code()).isEqualTo(code));
        assertThat(folder.toFile().list()).containsOnly("shop.db", "packs.csv", "settings.yaml");
        assertThat(folder.resolve("shop.db")).hasBinaryContent(before);
    }

    @Test
    void anOutputCannotBeAQuery() {
        assertThatThrownBy(() -> read(QUERIES + "output: {query: select 1}"))
                .hasMessageContaining("output is not an input table");
    }

    @Test
    void aPasswordThatTheDriverRepeatsIsMasked() {
        var query = new SqlQuery("select hunter2", "jdbc:sqlite::memory:", null, "SHOP_PASSWORD");
        var databases = new Databases(List.of(), Map.of("SHOP_PASSWORD", "hunter2"));

        assertThatThrownBy(() -> databases.run(query, Place.ofFile("history query"), result -> {}))
                .hasMessageContaining("no such column: ***")
                .hasNoCause();
    }

    private PlanRequest read(String settings) throws IOException {
        return SettingsFile.read(Files.writeString(folder.resolve("settings.yaml"), settings));
    }

    private String plan(PlanRequest request) throws IOException {
        PlanRun.open(request).write(folder.resolve("plan.csv"));
        return Files.readString(folder.resolve("plan.csv"));
    }
}
