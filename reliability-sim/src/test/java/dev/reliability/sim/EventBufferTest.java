package dev.reliability.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EventBufferTest {
    @Property(seed = "9", tries = 400)
    void ordersAsAStableSortDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(random.nextBoolean() ? 30 : 3000);
        double width = random.nextInt(20) == 0 ? 0 : Math.exp(random.nextDouble(-20, 20));
        double bunched = Math.pow(random.nextDouble(), 3);
        EventBuffer buffer = new EventBuffer();
        while (buffer.times.length < count) {
            buffer.grow();
        }
        for (int i = 0; i < count; i++) {
            double near = i > 0
                    ? buffer.times[random.nextInt(i)]
                            + width * (random.nextInt(3) - 1) * random.nextDouble() / 10 / count
                    : 0;
            buffer.times[i] =
                    Math.max(0, Math.min(width, random.nextDouble() < bunched ? near : width * random.nextDouble()));
        }
        buffer.sort(count, 0, width);
        assertThat(Arrays.copyOf(buffer.order, count))
                .containsExactly(IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> buffer.times[i]))
                        .mapToInt(i -> i)
                        .toArray());
    }
}
