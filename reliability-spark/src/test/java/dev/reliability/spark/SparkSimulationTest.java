package dev.reliability.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliability.core.Measure;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Uniform;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.semimarkov.CarriedClocks;
import dev.reliability.core.semimarkov.Clock;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.Standby;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.testing.NullArguments;
import dev.reliability.core.testing.UserLaw;
import dev.reliability.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SparkSimulationTest {
    private static final AtomicInteger INJECTED = new AtomicInteger();

    /** A life whose first attempt fails in every other task. */
    record Flaky(Distribution law) implements UserLaw {

        @Override
        public DoubleSupplier sampler(RandomGenerator random) {
            TaskContext task = TaskContext.get();
            if (task != null && task.attemptNumber() == 0 && task.partitionId() % 2 == 0) {
                INJECTED.incrementAndGet();
                throw new IllegalStateException("injected");
            }
            return law.sampler(random);
        }
    }

    /** A life whose draws take for ever, and say when they begin and when they are interrupted. */
    record Endless(Distribution law) implements UserLaw {
        static final Semaphore BEGUN = new Semaphore(0);
        static final Semaphore STOPPED = new Semaphore(0);

        @Override
        public DoubleSupplier sampler(RandomGenerator random) {
            if (TaskContext.get() == null) {
                return law.sampler(random);
            }
            return () -> {
                BEGUN.release();
                while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                }
                STOPPED.release();
                throw new CancellationException("interrupted");
            };
        }
    }

    record Negative(Distribution law) implements UserLaw {
        @Override
        public DoubleSupplier sampler(RandomGenerator random) {
            return TaskContext.get() == null ? law.sampler(random) : () -> -1;
        }
    }

    private static JavaSparkContext start(String master, Consumer<SparkConf> more) {
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.master.rest.enabled", "false");
        more.accept(settings);
        return new JavaSparkContext(settings);
    }

    private static Simulation plant(Distribution life) {
        Component press = Component.named("press")
                .life(life)
                .repair(Lognormal.ofMeanAndSd(9, 5))
                .crew(Crew.of("fitter", 1))
                .spare(SparePool.of("parts", 1, Uniform.between(5, 30)))
                .preventive(Preventive.atAge(70).cost(3))
                .repairCost(40);
        return Simulation.of(SystemModel.of(Block.standby(3, Standby.COLD, 4, press)))
                .horizon(3000)
                .times(50)
                .seed(7)
                .replications(20_001);
    }

    private static List<Simulation> sweep() {
        Component plain = Component.named("a").life(Exponential.ofMean(91)).repair(Exponential.ofMean(10));
        Clock wear = new Clock("wear", Weibull.ofShapeAndScale(2, 9));
        SemiMarkovModel process = SemiMarkovModel.of(
                        List.of(
                                State.race("up")
                                        .on(wear, "down")
                                        .on(new Clock("drift", Uniform.between(0, 9)), "drifted"),
                                State.race("drifted").onCarried(wear, "down"),
                                State.stay("down", Fixed.at(1)).next("up", 1)),
                        Set.of("up"))
                .carriedClocks(CarriedClocks.MERGED);
        return List.of(
                plant(Weibull.ofShapeAndScale(2, 100)),
                Simulation.of(SystemModel.of(Block.kOfN(4, 5, plain)))
                        .horizon(900)
                        .precision(0.004),
                Simulation.of(SystemModel.of(Block.parallel(9, plain)))
                        .horizon(50)
                        .replications(3000),
                plant(Weibull.ofShapeAndScale(2, 10_000))
                        .only(Set.of(Measure.UNRELIABILITY))
                        .replications(1000),
                Simulation.of(process).horizon(30));
    }

    @Test
    void theBitsAreThoseOfALocalRunEvenWhenTasksFail() {
        try (JavaSparkContext context = start("local[2,3]", settings -> {})) {
            Simulation flaky = plant(new Flaky(Weibull.ofShapeAndScale(2, 100)));
            assertThat(SparkSimulation.run(context, flaky)).isEqualTo(flaky.run());
            assertThat(INJECTED).hasPositiveValue();
            assertThat(SparkSimulation.run(context, sweep()))
                    .isEqualTo(sweep().stream().map(Simulation::run).toList());
        }
    }

    private static void useKryo(SparkConf settings) {
        settings.set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true");
    }

    @Test
    void kryoCarriesTalliesAndRefusals() {
        try (JavaSparkContext context = start("local[2]", SparkSimulationTest::useKryo)) {
            Simulation simulation = plant(Weibull.ofShapeAndScale(2, 100)).replications(2000);
            assertThat(SparkSimulation.run(context, simulation)).isEqualTo(simulation.run());
            assertThatThrownBy(() -> SparkSimulation.run(context, plant(new Negative(Exponential.ofMean(100)))))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES) // A task that is not cancelled would hang the build.
    void anInterruptCancelsTheJobAndLeavesTheContextAsItWas() throws Exception {
        Simulation endless = plant(new Endless(Exponential.ofMean(100)));
        try (JavaSparkContext context = start("local[1]", settings -> {})) {
            context.setJobGroup("mine", "the user's own group", false);
            context.addJobTag("my-tag");
            Object properties = context.sc().getLocalProperties().clone();
            List<Runnable> runs = List.of(
                    () -> SparkSimulation.run(context, endless),
                    () -> SparkSimulation.run(context, List.of(endless, endless)));
            for (Runnable run : runs) {
                Thread caller = Thread.currentThread();
                new Thread(() -> {
                            Endless.BEGUN.acquireUninterruptibly();
                            caller.interrupt();
                        })
                        .start();
                assertThatThrownBy(run::run).isInstanceOf(CancellationException.class);
                assertThat(Thread.interrupted()).isTrue();
                Endless.STOPPED.acquire();
                assertThat(context.sc().getLocalProperties()).isEqualTo(properties);
                // The only core is free again, and no task of the cancelled job is waiting for it.
                Simulation next = plant(Fixed.at(100)).replications(100);
                assertThat(SparkSimulation.run(context, next)).isEqualTo(next.run());
            }
        }
    }

    @Test
    void nullsAreRefusedAndWarningsKept() throws Exception {
        try (JavaSparkContext context = start("local[1]", settings -> {})) {
            NullArguments.assertRefusedByName(SparkSimulation.class, context, plant(Fixed.at(1)));
            Component pump = Component.named("pump").life(Exponential.ofMean(9));
            Simulation listedTwice =
                    Simulation.of(SystemModel.of(Block.parallel(pump, pump))).replications(100);
            assertThat(SparkSimulation.run(context, listedTwice).warnings())
                    .anyMatch(warning -> warning.contains("listed twice"));
        }
    }

    @Test
    void withExecutorsInSeparateJvms() throws IOException {
        // The workers' launcher wants a home with a folder of jars; the class path below supplies them.
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.createDirectories(home.resolve("jars"));
        try (JavaSparkContext context = start(
                "local-cluster[2,1,1024]",
                settings -> useKryo(
                        settings.set("spark.executor.extraClassPath", System.getProperty("java.class.path"))))) {
            assertThat(context.parallelize(List.of(1), 1)
                            .map(one -> ProcessHandle.current().pid())
                            .first())
                    .isNotEqualTo(ProcessHandle.current().pid());
            Simulation simulation = plant(Weibull.ofShapeAndScale(2, 100));
            assertThat(SparkSimulation.run(context, simulation)).isEqualTo(simulation.run());
        }
    }
}
