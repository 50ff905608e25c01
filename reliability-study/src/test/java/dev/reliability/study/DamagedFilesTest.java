package dev.reliability.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.InputException;
import dev.reliability.core.NoAnswerException;
import dev.reliability.markov.PrismChain;
import dev.reliability.study.file.ModelFile;
import dev.reliability.study.table.DataFile;
import dev.reliability.study.table.DataOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.Assertions;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A damaged file gives a result or a clear error, and nothing else. */
class DamagedFilesTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "\n",
            ",",
            ";",
            ": ",
            "\"",
            "'",
            "-",
            "[",
            "]",
            "{",
            "}",
            "*a",
            "&a ",
            "$",
            "0",
            "-1",
            "1e999",
            "1e-320",
            "99999999999",
            ".",
            "/0",
            "NaN",
            "\t",
            "\0",
            "\uFEFF",
            "#",
            "<<: ",
            "? ",
            "!!",
            "%",
            "\\U",
            "null");

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = whole;
        for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + (random.nextInt(8) == 0 ? random.nextInt(200) : random.nextInt(4)));
            byte[] scrap = random.nextInt(9) == 0
                    ? new byte[] {(byte) random.nextInt()}
                    : SCRAPS.get(random.nextInt(SCRAPS.size())).getBytes(StandardCharsets.UTF_8);
            bytes = ByteBuffer.allocate(bytes.length - (to - from) + scrap.length)
                    .put(bytes, 0, from)
                    .put(scrap)
                    .put(bytes, to, bytes.length - to)
                    .array();
        }
        return bytes;
    }

    private static void assertReadOrRefused(byte[] whole, Random random, Consumer<Path> reader) throws IOException {
        Path file = Files.write(
                Files.createDirectories(Path.of("target", "damaged")).resolve("file"), damaged(whole, random));
        Throwable thrown = Assertions.catchThrowable(() -> reader.accept(file));
        if (thrown != null) {
            assertThat(thrown)
                    .isInstanceOfAny(InputException.class, NoAnswerException.class)
                    .hasMessageNotContaining("Exception")
                    .hasMessageNotContaining("\n");
        }
    }

    private static byte[] example(Random random, String... names) throws IOException {
        return Files.readAllBytes(Path.of("..", "examples", names[random.nextInt(names.length)]));
    }

    @Property(seed = "1", tries = 3000)
    void models(@ForAll long seed, @ForAll int salt) throws IOException {
        Random random = new Random(31 * seed + salt);
        assertReadOrRefused(
                example(
                        random,
                        "small-plant.yaml",
                        "mower-fleet.yaml",
                        "fixture-process.yaml",
                        "fixture-chain.yaml",
                        "spare-cell.yaml",
                        "band-saw.yaml",
                        "offset-press.yaml"),
                random,
                file -> ModelFile.read(file).study());
    }

    @Property(seed = "2", tries = 1500)
    void tables(@ForAll long seed, @ForAll int salt) throws IOException {
        Random random = new Random(31 * seed + salt);
        List<Consumer<DataFile>> readers = List.of(
                DataFile::lifeData,
                DataFile::lifeData,
                DataFile::repairData,
                DataFile::readings,
                DataFile::observedRates,
                DataFile::lifeData);
        int kind = random.nextInt(readers.size());
        assertReadOrRefused(
                example(
                        random,
                        "data/"
                                + List.of("genfan", "cracks", "valve_seat", "liner_wear", "press_rates", "work_orders")
                                        .get(kind)
                                + ".csv"),
                random,
                file -> readers.get(kind).accept(DataFile.of(file).with(DataOption.OBSERVED_UNTIL, "2026-01-01")));
    }

    /** The sheet is damaged inside the archive, since a wrong checksum would hide everything else. */
    @Property(seed = "3", tries = 300)
    void workbooks(@ForAll long seed, @ForAll int salt) throws IOException {
        Random random = new Random(31 * seed + salt);
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(whole, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("S");
            sheet.value(0, 0, "time");
            sheet.value(1, 0, 2.5);
        }
        Path packed = Files.write(
                Files.createDirectories(Path.of("target", "damaged")).resolve("book.zip"), whole.toByteArray());
        try (FileSystem zip = FileSystems.newFileSystem(packed)) {
            Path part = zip.getPath(List.of(
                            "xl/worksheets/sheet1.xml",
                            "xl/workbook.xml",
                            "xl/sharedStrings.xml",
                            "xl/styles.xml",
                            "xl/_rels/workbook.xml.rels")
                    .get(random.nextInt(5)));
            Files.write(part, damaged(Files.readAllBytes(part), random));
        }
        assertReadOrRefused(
                whole.toByteArray(),
                random,
                file -> DataFile.of(random.nextInt(4) == 0 ? file : packed).lifeData());
    }

    @Property(seed = "4", tries = 1000)
    void prismFiles(@ForAll long seed, @ForAll int salt) throws IOException {
        Random random = new Random(31 * seed + salt);
        String transitions = "# Transitions\n3 4\n0 1 0.5 go\n1 0 2.25\n1 2 1e-3\n2 0 12\n";
        assertReadOrRefused(transitions.getBytes(StandardCharsets.UTF_8), random, PrismChain::read);
        Path intact = Files.writeString(Path.of("target", "damaged", "intact.tra"), transitions);
        assertReadOrRefused(
                "0=\"init\" 1=\"up\"\n0: 0 1\n2: 1\n".getBytes(StandardCharsets.UTF_8),
                random,
                labels -> PrismChain.read(intact, labels));
    }
}
