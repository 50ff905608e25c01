package dev.reliability.benchmarks;

import static dev.reliability.benchmarks.Cells.faster;
import static dev.reliability.benchmarks.Cells.line;
import static dev.reliability.benchmarks.Cells.longer;
import static dev.reliability.benchmarks.Cells.number;
import static dev.reliability.benchmarks.Cells.perEvent;
import static dev.reliability.benchmarks.Cells.seconds;

import dev.reliability.core.Measure;
import dev.reliability.core.system.WhileDown;
import dev.reliability.markov.Ctmc;
import dev.reliability.sim.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks, from the project's root, and prints the tables of docs/performance.md. */
public final class Scoreboard {
    private static final List<String> PARTS = List.of("simulation", "plant", "laws", "rare", "chains", "fits", "start");

    private static final int ROUNDS = 4;

    private final List<String> speeds = new ArrayList<>();
    private final List<String> growths = new ArrayList<>();

    private Scoreboard() {}

    /** Runs the parts that are named, or all. */
    public static void main(String[] args) throws RunnerException {
        Scoreboard board = new Scoreboard();
        for (String part : args.length == 0 ? PARTS : List.of(args)) {
            switch (part) {
                case "simulation" -> board.simulation();
                case "plant" -> board.speeds.addAll(PlantRows.measure(ROUNDS));
                case "laws" -> board.speeds.addAll(OwnLawRows.measure(ROUNDS));
                case "rare" -> board.rare();
                case "chains" -> board.chains();
                case "fits" -> board.fits();
                case "start" -> board.start();
                default -> throw new IllegalArgumentException("the parts are " + PARTS);
            }
        }
        System.out.println("| Work | Ours | Peer or baseline | Floor | Ratio | Target |\n|---|---|---|---|---|---|");
        board.speeds.forEach(System.out::println);
        System.out.println("\n| At ten times the size | From | To | Time | Bytes allocated |\n|---|---|---|---|---|");
        board.growths.forEach(System.out::println);
    }

    private void simulation() throws RunnerException {
        Harness fleet = Harness.run(ROUNDS, DrawBenchmark.class, FleetBenchmark.class);
        String floor = number(fleet.of("exponential").nanosPerEvent()) + " ns";
        Harness.Cost one = fleet.of("oneThread", "exponential");
        Harness.Cost two = fleet.of("twoThreads", "exponential");
        Harness.Cost worn = fleet.of("oneThread", "weibull");
        double ssj = fleet.of("ssj", "exponential").nanosPerEvent();
        double ssjWorn = fleet.of("ssj", "weibull").nanosPerEvent();
        row(
                "Exponential fleet, per event",
                perEvent(one),
                "SSJ " + number(ssj) + " ns",
                floor,
                faster(ssj / one.nanosPerEvent(), 12));
        row(
                "The same on two threads",
                perEvent(two),
                "One thread",
                "",
                faster(one.nanosPerEvent() / two.nanosPerEvent(), 1.8));
        row(
                "Weibull and lognormal fleet",
                perEvent(worn),
                "SSJ " + number(ssjWorn) + " ns",
                floor,
                faster(ssjWorn / worn.nanosPerEvent(), 6));

        Harness sizes = Harness.run(1, SizeBenchmark.class);
        for (WhileDown rule : WhileDown.values()) {
            growth(
                    "Components, 1,000 to 10,000, " + rule.name().toLowerCase(Locale.ROOT) + ", per event",
                    sizes.of("fleet", "1000", rule.name()),
                    sizes.of("fleet", "10000", rule.name()),
                    1,
                    " ns");
        }
        Simulation simulation =
                Simulation.of(Models.fleet(4, 5, true)).horizon(Models.HORIZON).threads(1);
        LongFunction<Timed> timed = count -> Timed.best(
                3,
                () -> Models.count(simulation, count, 5, new Events())
                        .get(Measure.MEAN_AVAILABILITY)
                        .value());
        growth("Replications, 20,000 to 200,000", timed.apply(20_000), timed.apply(200_000));
    }

    private void rare() {
        for (RareBenchmark rare : RareBenchmark.all()) {
            Timed ours = rare.sampled();
            double plain = rare.plainSeconds(ours.value());
            row(
                    String.format(Locale.ROOT, "%s: %.1e to 5 %%", rare.name(), ours.value()),
                    seconds(ours),
                    "Plain simulation " + number(plain) + " s",
                    "",
                    faster(plain / ours.seconds(), 100_000));
        }
    }

    private void chains() {
        Cluster large = new Cluster(128);
        Ctmc<Integer> chain = large.chain();
        Timed ours = ChainBenchmark.longRun(large, chain, 5);
        Timed plain = Timed.best(5, new PlainSolvers(chain, large::servesMinimum, state -> 0)::longRunUnavailability);
        ours.requireSame(plain, 1e-10);
        row(
                "Cluster of 597,012 states, long run",
                seconds(ours),
                "Gauss-Seidel " + seconds(plain),
                "",
                faster(plain.seconds() / ours.seconds(), 3));
        Cluster small = new Cluster(40);
        growth("States, 59,860 to 597,012", ChainBenchmark.longRun(small, small.chain(), 5), ours);
        speeds.addAll(ChainRows.measure());
    }

    private void fits() throws RunnerException {
        Harness fits = Harness.run(1, FitBenchmark.class);
        Harness.Cost million = fits.of("weibull", "1000000");
        double pass = fits.of("pass", "1000000").nanosPerEvent();
        row(
                "Weibull fit of a million rows",
                number(million.nanosPerEvent() / 1e6) + " ms",
                "The floor",
                number(pass / 1e6) + " ms",
                longer(million.nanosPerEvent() / pass, 12));
        growth("Rows, 1 to 10 million", million, fits.of("weibull", "10000000"), 1e6, " ms");
    }

    private void start() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<Timed> times = Timed.bestInTurn(
                25,
                List.of(
                        command(java, "-version"),
                        command("./reliability", "--version"),
                        command("./reliability", "run", "examples/mower-fleet.yaml")));
        Timed bare = times.get(0);
        Timed version = times.get(1);
        Timed model = times.get(2);
        row("`--version`", seconds(version), "The floor", seconds(bare), longer(version.seconds() / bare.seconds(), 6));
        row(
                "`run` on the mower fleet",
                seconds(model),
                "`--version`",
                seconds(bare),
                longer(model.seconds() / version.seconds(), 2));
        List<Timed> runs = Timed.bestInTurn(
                5,
                Stream.of("fixture-chain", "small-plant", "generator-fans")
                        .map(example -> command("./reliability", "run", "examples/" + example + ".yaml"))
                        .toList());
        Timed exact = runs.get(0);
        row(
                "`run` on the small plant, which is simulated",
                seconds(runs.get(1)),
                "A chain of a few states " + seconds(exact),
                seconds(bare),
                longer(runs.get(1).seconds() / exact.seconds(), 10));
        row(
                "`run` on the generator fans, likewise",
                seconds(runs.get(2)),
                "A chain of a few states " + seconds(exact),
                seconds(bare),
                longer(runs.get(2).seconds() / exact.seconds(), 10));
    }

    private static DoubleSupplier command(String... words) {
        return () -> {
            try {
                Process process = new ProcessBuilder(words)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                if (process.onExit().join().exitValue() != 0) {
                    throw new IllegalStateException(String.join(" ", words) + " failed");
                }
                return 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private void row(String... cells) {
        speeds.add(line(cells));
    }

    private void growth(String what, Timed from, Timed to) {
        growths.add(line(
                what,
                seconds(from),
                seconds(to),
                number(to.seconds() / from.seconds()) + "×",
                number(to.bytes() / from.bytes()) + "×"));
    }

    private void growth(String what, Harness.Cost from, Harness.Cost to, double nanos, String unit) {
        growths.add(line(
                what,
                number(from.nanosPerEvent() / nanos) + unit,
                number(to.nanosPerEvent() / nanos) + unit,
                number(to.nanosPerEvent() / from.nanosPerEvent()) + "×",
                number(to.bytesPerCall() / from.bytesPerCall()) + "×"));
    }
}
