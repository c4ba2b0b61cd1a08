package dev.inventory.io.output;

/** How a workbook shows a column's numbers. The cells keep all their digits. */
enum CellFormat {
    TEXT("General", "General"),
    UNITS("#,##0", "#,##0.0##"),
    AVERAGE("#,##0.00", "#,##0.00"),
    SHARE("0.0%", "0.0%"),
    PRICE("#,##0.00", "#,##0.00##"),
    MONEY("#,##0.00", "#,##0.00");

    /** Leaves a letter's width on the right, so that a number does not touch the text beside it. */
    static final String MARGIN = "_W";

    private final String whole;
    private final String fractional;

    CellFormat(String whole, String fractional) {
        this.whole = whole;
        this.fractional = fractional;
    }

    /** Returns the spreadsheet's code for a value. */
    String code(double value) {
        return (value == Math.rint(value) ? whole : fractional) + MARGIN;
    }
}
