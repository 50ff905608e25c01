package dev.reliability.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Inspection;
import dev.reliability.core.system.SystemModel;
import dev.reliability.fit.LifeData;
import dev.reliability.fit.LifeFamily;
import dev.reliability.fit.LifeFit;
import dev.reliability.study.file.Models;
import dev.reliability.study.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class VerificationTest {
    private static final String WARNING = "nothing could be compared";

    private static Results mttf(double value) {
        return Results.builder()
                .put(Measure.MTTF, Estimate.exact(value, Method.CLOSED_FORM))
                .build();
    }

    @Test
    void comparingNothingIsWarnedOfInEveryForm() {
        Study study = Models.example("spare-cell").study();
        Verification verification = study.verify();
        assertThat(verification.agrees()).isTrue();
        assertThat(verification.warnings()).singleElement().asString().contains(WARNING);
        Report report = Report.of(study, verification);
        assertThat(report.warnings()).isEqualTo(verification.warnings());
        for (String form : List.of(report.text(), report.fullText(), report.html())) {
            assertThat(form).containsOnlyOnce(WARNING).doesNotContainIgnoringCase("agree");
        }
        assertThat(report.json()).contains("\"agree\": true").containsPattern("\"warnings\": \\[ \"[^\"]*" + WARNING);
    }

    @Test
    void aComparisonGivesItsVerdictAndNoWarning() {
        Study study = Models.example("spare-cell").study();
        Report same = Report.of(study, new Verification(Map.of(Engine.EXACT, mttf(5), Engine.MARKOV, mttf(5))));
        Report apart = Report.of(study, new Verification(Map.of(Engine.EXACT, mttf(5), Engine.MARKOV, mttf(6))));
        assertThat(same.warnings()).isEmpty();
        assertThat(same.json()).contains("\"agree\": true", "The engines agree");
        assertThat(apart.json()).contains("\"agree\": false", "The engines disagree on mttf");
    }

    @Test
    void includedFiguresVerifyNothing() {
        Results fitted = Results.builder()
                .put(Measure.AICC, Estimate.exact(3, Method.MAXIMUM_LIKELIHOOD))
                .build();
        Component saw =
                Component.named("saw").life(Weibull.ofShapeAndScale(2, 9)).repair(Fixed.at(1));
        Study onlySimulated = Study.of(SystemModel.of(saw.inspection(new Inspection(4, 0))))
                .only(Set.of(Measure.MTTF))
                .simulation(s -> s.replications(100));
        assertThat(onlySimulated.verify().warnings()).hasSize(1);
        assertThat(onlySimulated.including(fitted).verify().warnings()).hasSize(1);
    }

    @Test
    void aWarningOfTheModelReachesEveryKindOfResult() {
        Function<List<Distribution>, Study> design = lives -> {
            Component pump = Component.named("pump").life(lives.get(0)).repair(Exponential.ofMean(10));
            return Study.of(SystemModel.of(Block.parallel(pump, pump)))
                    .only(Set.of(Measure.STEADY_UNAVAILABILITY))
                    .simulation(s -> s.replications(50));
        };
        LifeFit<?> fit = LifeFit.of(LifeData.builder().failures(50, 100, 150).build(), LifeFamily.EXPONENTIAL);
        Study study = design.apply(List.of(fit.distribution()));
        assertThat(List.of(
                        study.verify().warnings(),
                        study.compareWith(study).difference().warnings(),
                        Propagation.of(List.of(fit), design).draws(40).run().warnings()))
                .allSatisfy(warnings -> assertThat(warnings).anyMatch(warning -> warning.contains("listed twice")));
        assertThat(Propagation.of(List.of(fit), design).draws(40).run().warnings())
                .isNotEmpty()
                .containsAll(fit.warnings());
    }
}
