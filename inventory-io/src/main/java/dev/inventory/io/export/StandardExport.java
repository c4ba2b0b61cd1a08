package dev.inventory.io.export;

import dev.inventory.io.table.Table;
import java.util.Locale;
import java.util.Optional;

/** The export layouts that are built in. */
public enum StandardExport implements ExportLayout {
    ODOO,
    ERPNEXT;

    @Override
    public String system() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Export start(Site site, Optional<Table> existing) {
        return switch (this) {
            case ODOO -> new OdooExport(site, existing);
            case ERPNEXT -> new ErpNextExport(site, existing);
        };
    }

    @Override
    public OrderImport orders(Site site, String company) {
        return switch (this) {
            case ODOO -> new OdooOrders(site);
            case ERPNEXT -> new ErpNextOrders(site, company);
        };
    }
}
