package dev.inventory.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import dev.inventory.api.Providers;
import dev.inventory.app.console.Console;
import dev.inventory.app.plugin.InstalledProviders;
import dev.inventory.io.export.ExportLayout;
import dev.inventory.io.export.Exports;
import dev.inventory.io.export.StandardExport;
import dev.inventory.io.layout.FileKinds;
import dev.inventory.io.output.StandardFormat;
import dev.inventory.io.output.TableFormat;
import dev.inventory.io.output.TableOutputs;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.table.GridReader;
import dev.inventory.io.table.StandardReader;
import dev.inventory.io.table.TableReader;
import java.time.Clock;
import java.util.Set;

/** Binds the pipeline's seams. Another module may add to each set. */
final class PipelineModule extends AbstractModule {
    @Override
    protected void configure() {
        addAll(GridReader.class, StandardReader.values());
        addAll(TableFormat.class, StandardFormat.values());
        addAll(ExportLayout.class, StandardExport.values());
    }

    @Provides
    TableOutputs outputs(Set<TableFormat> formats, Console console) {
        return new TableOutputs(formats, console.out());
    }

    @Provides
    TableReader reader(Set<GridReader> readers, Console console, InstalledProviders installed) {
        return new TableReader(readers, console.in(), installed.drivers());
    }

    @Provides
    FileKinds fileKinds(TableReader reader) {
        return new FileKinds(reader);
    }

    @Provides
    Pipeline pipeline(
            Providers providers, TableReader reader, TableOutputs outputs, Set<ExportLayout> exports, Clock clock) {
        return new Pipeline(providers, reader, outputs, new Exports(exports), clock);
    }

    private <T> void addAll(Class<T> seam, T[] implementations) {
        Multibinder<T> set = Multibinder.newSetBinder(binder(), seam);
        for (T implementation : implementations) {
            set.addBinding().toInstance(implementation);
        }
    }
}
