package dev.inventory.spark;

import dev.inventory.io.history.SalesSurvey;
import dev.inventory.io.table.NumberCounts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** What a first pass shows of some rows of the tables. Surveys of different rows can be merged. */
final class Survey implements Serializable {
    private static final long serialVersionUID = 1L;

    final SalesSurvey sales = new SalesSurvey();
    final SalesSurvey inStock = new SalesSurvey();
    private final ArrayList<NumberCounts> attributes;
    /** The sales lines that name no item. */
    long keyless;

    /** Takes the counts that the columns of attributes keep. */
    Survey(List<NumberCounts> attributes) {
        this.attributes = new ArrayList<>(attributes);
    }

    Survey merge(Survey other) {
        for (int i = 0; i < attributes.size(); i++) {
            attributes.get(i).merge(other.attributes.get(i));
        }
        sales.merge(other.sales);
        inStock.merge(other.inStock);
        keyless += other.keyless;
        return this;
    }
}
