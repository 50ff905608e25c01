package dev.reliability.cli;

import dev.reliability.fit.LifeData;
import dev.reliability.fit.Ranking;
import dev.reliability.study.report.Report;
import dev.reliability.study.table.Loaded;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Fits a distribution to life data. */
@Command(
        name = "life",
        description = "Fit a distribution to lives (time,status,count or lower,upper,count) or to work orders.",
        modelTransformer = DataOptions.Flags.class,
        footer = {
            "%nExamples:",
            "  reliability fit life examples/data/genfan.csv",
            "  reliability fit life examples/data/genfan.csv --family weibull --at 8760 --bounds likelihood-ratio"
        })
final class FitLifeCommand implements Runnable {
    @Mixin
    LifeOptions options = new LifeOptions();

    @Mixin
    Output output = new Output();

    @Mixin
    DataOptions data = new DataOptions();

    @Override
    public void run() {
        output.write(progress -> report());
    }

    private Report report() {
        Function<LifeData, Ranking<?>> fitter = options.fitter();
        Loaded<LifeData> lives = data.file().lifeData();
        return Report.of(lives, fitter.apply(lives.data()));
    }
}
