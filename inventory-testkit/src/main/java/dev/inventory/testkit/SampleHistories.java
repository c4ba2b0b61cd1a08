package dev.inventory.testkit;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Histories of the kinds that any real catalogue has. */
final class SampleHistories {
    private static final LocalDate MONDAY = LocalDate.of(2022, 1, 3);

    private SampleHistories() {}

    static Map<String, History> all() {
        var random = new SplittableRandom(1);
        var stockouts = new BitSet();
        stockouts.set(20, 30);
        var all = new LinkedHashMap<String, History>();
        all.put("steady weeks", weeks(110, t -> 15 + random.nextInt(11)).withGroups(List.of("food", "tea")));
        all.put("rare sales", weeks(110, t -> random.nextInt(12) == 0 ? 1 + random.nextInt(9) : 0));
        all.put("sales that never change", weeks(30, t -> 4));
        all.put("sales that fall to nothing", weeks(40, t -> Math.max(0, 90 - 3 * t)));
        all.put("no sales", weeks(30, t -> 0));
        all.put("one period", weeks(1, t -> 3));
        all.put("periods with no record", weeks(30, t -> t % 7 == 1 ? Double.NaN : random.nextInt(9)));
        all.put(
                "periods out of stock",
                weeks(30, t -> t < 20 ? 5 + random.nextInt(5) : 0).withOutOfStock(stockouts));
        all.put("fractions", weeks(30, t -> 3 * random.nextDouble()));
        all.put("large sales", weeks(30, t -> 1e5 + random.nextInt(20_000)));
        all.put("days", of(400, t -> t % 7 > 4 ? 0 : random.nextInt(6)).withCalendar(Period.DAY, MONDAY));
        all.put(
                "numbered months",
                of(36, t -> t % 12 == 11 ? 60 : 10 + random.nextInt(5)).withPeriod(Period.MONTH));
        all.put("no calendar", of(20, t -> random.nextInt(9)));
        return all;
    }

    private static History weeks(int periods, IntToDoubleFunction sales) {
        return of(periods, sales).withCalendar(Period.WEEK, MONDAY);
    }

    private static History of(int periods, IntToDoubleFunction sales) {
        return History.of(IntStream.range(0, periods).mapToDouble(sales).toArray());
    }
}
