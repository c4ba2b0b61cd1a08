package dev.inventory.io.export;

import java.util.Locale;

/** The export layouts that are built in. */
public enum StandardExport implements ExportLayout {
    ODOO,
    ERPNEXT;

    @Override
    public String system() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Export start(Export.Site site) {
        return switch (this) {
            case ODOO -> new OdooExport(site);
            case ERPNEXT -> new ErpNextExport(site);
        };
    }
}
