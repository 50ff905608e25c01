package dev.reliability.core.system;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.Checks;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part that fails and may be repaired. Immutable: each setting returns a new component.
 *
 * <pre>{@code
 * Component drive = Component.named("drive").life(Weibull.ofShapeAndScale(1.8, 400)).repair(Exponential.ofMean(10));
 * }</pre>
 */
public final class Component implements Block {
    private final String name;
    private final Distribution life;
    private final @Nullable Distribution repair;

    private Component(String name, Distribution life, @Nullable Distribution repair) {
        this.name = name;
        this.life = Objects.requireNonNull(life, "life");
        this.repair = repair;
        if (repair != null && life.survival(0) == 0 && repair.survival(0) == 0) {
            throw new IllegalArgumentException("the life and the repair time of " + name
                    + " are both 0, so the clock could never advance; one of them must be above 0");
        }
    }

    /** Starts a component with its name, which identifies it within a system. */
    public static Named named(String name) {
        return new Named(Checks.name("component", name));
    }

    /** A component that has a name and still needs its life. */
    public static final class Named {
        private final String name;

        private Named(String name) {
            this.name = name;
        }

        /** Returns the component with this operating time to failure. Without a repair time, it stays failed. */
        public Component life(Distribution life) {
            return new Component(name, life, null);
        }
    }

    /** Returns this component with the time that a repair takes. */
    public Component repair(Distribution time) {
        return new Component(name, life, Objects.requireNonNull(time, "repair"));
    }

    /** Returns the time that a repair takes, if it is repaired. */
    public Optional<Distribution> repair() {
        return Optional.ofNullable(repair);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the operating time to failure. */
    public Distribution life() {
        return life;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Component that
                && name.equals(that.name)
                && life.equals(that.life)
                && Objects.equals(repair, that.repair);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
