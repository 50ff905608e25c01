package dev.reliability.sim.internal.plant;

import dev.reliability.core.internal.structure.UnitLayout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The standby groups whose members are not copies. No group switches back, so one failure can change for a whole life
 * which member runs, and with it the output and the costs.
 */
public final class UnlikeStandby {
    private UnlikeStandby() {}

    /** Returns the components of each such group. */
    public static List<BitSet> of(CompiledPlant plant) {
        Map<Integer, BitSet> byGate = new HashMap<>();
        for (UnitLayout.Member member : plant.unitLayout.members()) {
            if (!plant.unitLayout.gates().get(member.gate()).group().isCopies()) {
                BitSet components = byGate.computeIfAbsent(member.gate(), gate -> new BitSet());
                Arrays.stream(plant.componentOf, member.first(), member.end()).forEach(components::set);
            }
        }
        return byGate.values().stream().distinct().toList();
    }
}
