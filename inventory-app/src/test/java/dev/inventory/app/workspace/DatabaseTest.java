package dev.inventory.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import dev.inventory.io.Setting;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseTest {
    private static final String ADD_COLUMN = "ALTER TABLE desk ADD COLUMN colour TEXT NOT NULL DEFAULT 'green';";

    @TempDir
    Path folder;

    @Test
    void aLaterReleaseAddsToTheSchemaOnceAndKeepsWhatWasSaved() {
        Setup saved = open().setup().save(new Setup(0, List.of(), Map.of("lead-time", List.of("2w"))));

        Migrations.apply(database(), file(), later(ADD_COLUMN));
        Migrations.apply(database(), file(), later(ADD_COLUMN));

        assertThat(one("SELECT colour FROM desk")).isEqualTo("green");
        assertThat(new SetupStore(database()).get()).isEqualTo(saved);
        assertThatThrownBy(this::open)
                .hasMessageContaining("schema version " + (Migrations.SCRIPTS.size() + 1))
                .hasMessageContaining("Use a later release");
    }

    @Test
    void aMigrationThatFailsLeavesTheOldSchemaWhole() {
        open();

        assertThatThrownBy(() -> Migrations.apply(database(), file(), later(ADD_COLUMN, "DROP TABLE absent;")))
                .hasMessageContaining("absent");

        assertThat(one("PRAGMA user_version")).isEqualTo(String.valueOf(Migrations.SCRIPTS.size()));
        assertThat(one("SELECT count(*) FROM pragma_table_info('desk') WHERE name = 'colour'"))
                .isEqualTo("0");
    }

    /** The rows are as the first release wrote them, so this file never changes. */
    @Test
    void aWorkspaceOfTheFirstSchemaKeepsOpening() throws IOException {
        Migrations.apply(database(), file(), Migrations.SCRIPTS.subList(0, 1));
        String rows =
                Resources.toString(Resources.getResource(DatabaseTest.class, "version-1.sql"), StandardCharsets.UTF_8);
        database().write(handle -> handle.createScript(rows).execute());

        Workspace workspace = open();

        assertThat(workspace.setup().get().request().value(Setting.LEAD_TIME)).contains("2");
        assertThat(workspace.runs().get(1).basis().day()).isEqualTo("2026-03-02");
        assertThat(workspace.items().named(1, List.of("tea")))
                .extracting(ItemRow::ordered)
                .containsExactly(35.0);
        assertThat(workspace.adjustments().all())
                .extracting(ItemAdjustment::note)
                .containsExactly("Fair");
        assertThat(workspace.orders().get(1).status()).isEqualTo(Order.OPEN);
        assertThat(workspace.orders().lines(1)).extracting(OrderLine::arrives).containsExactly("2026-03-16");
    }

    @Test
    void anotherProgramsFileIsLeftAlone() throws IOException {
        database().write(handle -> handle.execute("CREATE TABLE accounts (id)"));
        assertThatThrownBy(this::open).hasMessageContaining("belongs to another program");

        Files.writeString(file(), "Not a database. ".repeat(100));
        assertThatThrownBy(this::open).hasMessageContaining("is damaged or is not a database");
        assertThat(file()).hasSize(1600);
    }

    @Test
    void aChangeThatFillsTheDiskIsUndoneWhole() {
        open();

        assertThatThrownBy(() -> database().write(handle -> {
                    // SQLite answers this limit as it does a full disk.
                    handle.execute("PRAGMA max_page_count = 50");
                    handle.execute("UPDATE desk SET revision = 7");
                    return handle.execute("UPDATE desk SET setup = ?", "x".repeat(1_000_000));
                }))
                .hasMessageContaining("the disk is full. Nothing was changed");

        assertThat(one("SELECT revision FROM desk")).isEqualTo("0");
    }

    @Test
    void theServersLockIsFreeAgainOnceItIsClosed() {
        FolderLock first = open().lockForServer();
        assertThatThrownBy(() -> open().lockForServer()).hasMessageContaining("Another server");
        first.close();
        open().lockForServer().close();
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, '', home/.local/share",
        "Linux, relative, home/.local/share",
        "Linux, /data, data",
        "Mac OS X, '', home/Library/Application Support",
        "Windows 11, /data, home/AppData/Local"
    })
    void theDefaultIsInTheUsersDataFolder(String system, String named, String expected) {
        var environment = Map.of("XDG_DATA_HOME", named.startsWith("/") ? folder + named : named);
        assertThat(DataFolder.defaultWorkspace(system, environment, folder.resolve("home")))
                .isEqualTo(folder.resolve(expected + "/inventory/workspace"));
    }

    private Workspace open() {
        return Workspace.open(folder, Clock.systemUTC());
    }

    private Path file() {
        return folder.resolve(Workspace.DATABASE);
    }

    private Database database() {
        return new Database(file());
    }

    private String one(String query) {
        return database()
                .read(handle -> handle.createQuery(query).mapTo(String.class).one());
    }

    private static List<String> later(String... scripts) {
        return Stream.concat(Migrations.SCRIPTS.stream(), Stream.of(scripts)).toList();
    }
}
