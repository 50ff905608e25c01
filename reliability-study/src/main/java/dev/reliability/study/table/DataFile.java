package dev.reliability.study.table;

import dev.reliability.core.InputException;
import dev.reliability.core.internal.Checks;
import dev.reliability.core.internal.TextSource;
import dev.reliability.core.internal.Words;
import dev.reliability.fit.LifeData;
import dev.reliability.fit.ObservedRates;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A table of failure data, as people save it. Immutable: each option returns a new one.
 *
 * <pre>{@code
 * LifeData data = DataFile.of(Path.of("fans.csv")).with(DataOption.TIME_COLUMN, "Run hours").lifeData().data();
 * }</pre>
 *
 * <p>What is ambiguous is refused with an {@link InputException} that names the {@link DataOption} to settle it.
 */
public final class DataFile {
    private static final int MOST_MEGABYTES = 1000;

    private final String name;
    private final Supplier<InputStream> opener;
    private final Map<DataOption, String> options;

    private DataFile(String name, Supplier<InputStream> opener, Map<DataOption, String> options) {
        this.name = name;
        this.opener = opener;
        this.options = options;
    }

    /** Returns the table in a file. */
    public static DataFile of(Path file) {
        return new DataFile(file.toString(), () -> TextSource.open(file, MOST_MEGABYTES), Map.of());
    }

    /** Returns the table in a stream, with a name for messages. It can be read once, which closes the stream. */
    public static DataFile of(String name, InputStream stream) {
        return new DataFile(name, () -> TextSource.limited(name, stream, MOST_MEGABYTES), Map.of());
    }

    /** Returns this table with an option set. */
    public DataFile with(DataOption option, String value) {
        Map<DataOption, String> more = new HashMap<>(options);
        more.put(option, value);
        return new DataFile(name, opener, Map.copyOf(more));
    }

    /** Reads it as life data. */
    public Loaded<LifeData> lifeData() {
        return read(LifeTable.ROLES, table -> {
            LifeData data = LifeTable.read(table);
            table.source.remarks.note("Read " + data.failures() + " failures and " + data.suspensions()
                    + " suspensions from " + name + ".");
            return data;
        });
    }

    /** Reads it as failure rates observed at ages. */
    public Loaded<ObservedRates> observedRates() {
        return read(List.of(Role.TIME, Role.RATE), table -> {
            NumberColumn timeColumn = table.numbers(table.require(Role.TIME));
            NumberColumn rateColumn = table.numbers(table.require(Role.RATE));
            table.read();
            List<Double> times = new ArrayList<>();
            List<Double> rates = new ArrayList<>();
            table.forEachRow(row -> {
                times.add(Checks.positive("time", timeColumn.required(row)));
                rates.add(Checks.nonNegative("rate", rateColumn.required(row)));
            });
            table.source.remarks.note("Read " + times.size() + " rates from " + name + ".");
            return new ObservedRates(times, rates);
        });
    }

    private <T> Loaded<T> read(List<Role> roles, Function<Table, T> reader) {
        Source source = new Source(name, options);
        try (InputStream stream = opener.get()) {
            Charset encoding = source.option(DataOption.ENCODING)
                    .map(text -> encoding(source, text))
                    .orElse(null);
            CsvRows rows = CsvRows.open(
                    source,
                    TextSource.decode(name, stream, encoding, source.remarks::warn),
                    top -> Table.score(source, top, roles));
            T data = reader.apply(new Table(source, rows, rows.delimiter, roles));
            return new Loaded<>(data, source.remarks.build());
        } catch (IOException e) {
            throw TextSource.unreadable(name, e);
        } catch (UncheckedIOException e) {
            throw TextSource.unreadable(name, Objects.requireNonNull(e.getCause()));
        } catch (IllegalArgumentException e) {
            throw e instanceof InputException ? e : source.fault(0, String.valueOf(e.getMessage()));
        }
    }

    private static Charset encoding(Source source, String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw source.fault(
                    0, "unknown encoding " + Words.quote(name) + "; use a name such as utf-8 or windows-1251");
        }
    }
}
