package dev.reliability.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliability.core.system.Block;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.Streams;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JumpTableTest {
    /** Two units in parallel, of which the second fails far too seldom to fill a cell. */
    private static final JumpTable TABLE = JumpTable.of(new Plant(
                    SystemModel.of(Block.parallel(SimulationTest.unit("a", 3, 1), SimulationTest.unit("b", 3e5, 1))),
                    1))
            .orElseThrow();

    @Property(seed = "8", tries = 200)
    void aliasColumnsKeepEveryChanceHoweverSmall(@ForAll long seed) {
        Random random = new Random(seed);
        double[] weights =
                random.doubles(1 + random.nextInt(15), -40, 0).map(Math::exp).toArray();
        double[] chances = Arrays.stream(weights)
                .map(w -> w / Arrays.stream(weights).sum())
                .toArray();
        AliasColumns columns = new AliasColumns(chances, 1, 16, 64);
        int[] cells = new int[chances.length + 1];
        for (int column = 0; column < 16; column++) {
            cells[columns.owns[column]] += columns.ownCells[column];
            cells[columns.aliases[column]] += 64 - columns.ownCells[column];
        }
        double leftOver = 0;
        for (int i = 0; i < chances.length; i++) {
            double missing = chances[i] * 1024 - cells[i];
            assertThat(missing).isGreaterThanOrEqualTo(0).isLessThan(1);
            if (missing > 1e-9) {
                assertThat(columns.fromRest((leftOver + missing / 2) / cells[chances.length]))
                        .isEqualTo(i);
            }
            leftOver += missing;
        }
        assertThat(leftOver).isCloseTo(cells[chances.length], within(1e-9));
    }

    /** Every column and cell in turn, so that only the second draw is random. */
    @Test
    void aJumpBelowOneCellHasItsChance() {
        Streams random = new Streams();
        int rounds = 5000;
        int rare = 0;
        for (int round = 0; round < rounds; round++) {
            for (long cell = 0; cell < 2048; cell++) {
                for (int column = 0; column < TABLE.columns; column++) {
                    int jump = TABLE.draw(TABLE.row(0), (cell << 52) | column, random);
                    rare += JumpTable.kind(jump) == TABLE.kinds.ordinary(Recorder.NONE, 1) ? 1 : 0;
                }
            }
        }
        double expected = rounds * 2048.0 * TABLE.columns / (1 + 1e5);
        assertThat((double) rare).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
    }

    /** The stay and the jump share a random number, and must not share any of the bits that matter to them. */
    @Test
    void theStayTellsNothingOfTheJump() {
        Streams random = new Streams();
        int row = JumpTable.nextRow(TABLE.draw(TABLE.row(0), 0, random));
        long free =
                (-1L << (Long.SIZE - ExponentialLayers.FREE_HIGH_BITS)) | ((1 << ExponentialLayers.FREE_LOW_BITS) - 1);
        for (int i = 0; i < 100_000; i++) {
            long bits = random.nextLong();
            long other = random.nextLong();
            assertThat(JumpTable.pick(TABLE.entries, TABLE.columns, row, bits ^ (other & ~free)))
                    .isEqualTo(JumpTable.pick(TABLE.entries, TABLE.columns, row, bits));
            assertThat(ExponentialLayers.place(bits ^ (other & free)))
                    .isCloseTo(ExponentialLayers.place(bits), within(1e-13));
        }
    }
}
