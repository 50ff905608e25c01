package dev.reliability.sim.internal.plant;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.renewal.RoughCycle;
import dev.reliability.core.internal.renewal.Times;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The law of one component's age in a {@link StationaryStart}, drawn by rejection under a step function. */
@SuppressWarnings("serial")
final class AgeLaw implements Serializable {
    private static final double LAST_HAZARD = 300;
    private static final double OLDEST_IN_MEDIANS = 1e30;
    private static final int MOST_REJECTIONS = 1000;

    private final Distribution life;

    /** The ends of the steps. Those below 0 stand for the time down, and reject nothing. */
    private final double[] cuts;

    /** The running total of the steps' areas. */
    private final double[] areas;

    private AgeLaw(Distribution life, double[] cuts, double[] areas) {
        this.life = life;
        this.cuts = cuts;
        this.areas = areas;
    }

    /** Returns the law of a unit that is new after a uniform delay. */
    static AgeLaw delayed(Distribution life, double longest) {
        return new AgeLaw(life, new double[] {-longest, 0}, new double[] {1});
    }

    /** Returns the law of a unit that every repair and service renews. */
    static AgeLaw of(Component part, RoughCycle cycle) {
        Distribution life = part.life();
        double oldest = Math.min(
                part.preventive().map(Preventive::interval).orElse(Double.POSITIVE_INFINITY),
                Math.min(
                        life.inverseCumulativeHazard(LAST_HAZARD),
                        OLDEST_IN_MEDIANS * life.quantile(1 - life.survival(0) / 2)));
        double[] up = Times.pieces(life, oldest);
        double afterFailure = cycle.failures() > 0 ? cycle.perFailure() : 0;
        double afterService = cycle.services() > 0 ? cycle.perService() : 0;
        double[] cuts = new double[up.length + 2];
        cuts[0] = -Math.max(afterFailure, afterService);
        cuts[1] = -Math.min(afterFailure, afterService);
        System.arraycopy(up, 0, cuts, 2, up.length);
        double ofLongerStop = afterFailure > afterService ? cycle.failures() : cycle.services();
        double[] areas = new double[cuts.length - 1];
        for (int i = 0; i < areas.length; i++) {
            double height = i == 0 ? ofLongerStop : i == 1 ? 1 : life.survival(cuts[i]);
            areas[i] = (i > 0 ? areas[i - 1] : 0) + height * (cuts[i + 1] - cuts[i]);
        }
        return new AgeLaw(life, cuts, areas);
    }

    double draw(RandomGenerator random) {
        for (int tries = 0; tries < MOST_REJECTIONS; tries++) {
            double area = random.nextDouble() * areas[areas.length - 1];
            int step = 0;
            while (step < areas.length - 1 && areas[step] <= area) {
                step++;
            }
            double age = cuts[step] + random.nextDouble() * (cuts[step + 1] - cuts[step]);
            if (age <= 0 || random.nextDouble() * life.survival(cuts[step]) < life.survival(age)) {
                return age;
            }
        }
        return 0;
    }
}
