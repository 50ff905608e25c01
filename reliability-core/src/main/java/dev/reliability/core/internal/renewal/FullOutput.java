package dev.reliability.core.internal.renewal;

import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Group;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns a diagram into one that is up roughly when the first meets a demand. */
final class FullOutput {
    private FullOutput() {}

    static Block diagram(Block block, double demand) {
        if (!(block instanceof Group group) || group.standby().isPresent()) {
            return block;
        }
        if (group.isCopies()) {
            Block member = group.members().get(0);
            double each = capacity(member);
            double needed = inSeries(group) ? group.size() : Math.max(group.required(), Math.ceil(demand / each));
            return Block.kOfN((int) Math.min(group.size(), needed), group.size(), diagram(member, demand));
        }
        List<Block> members = new ArrayList<>(group.members());
        int needed = group.required();
        if (!inSeries(group)) {
            members.sort(Comparator.comparingDouble(member -> -capacity(member)));
            double output = members.stream()
                    .limit(needed)
                    .mapToDouble(FullOutput::capacity)
                    .sum();
            for (; output < demand && needed < members.size(); needed++) {
                output += capacity(members.get(needed));
            }
            // A member that cannot stand in for the smallest of those is no reserve.
            double enough = capacity(members.get(needed - 1)) - Math.max(0, output - demand);
            members.removeIf(member -> capacity(member) < enough);
        }
        return Block.kOfN(
                needed, members.stream().map(member -> diagram(member, demand)).toArray(Block[]::new));
    }

    private static boolean inSeries(Group group) {
        return group.kind() == Group.Kind.SERIES;
    }

    private static double capacity(Block block) {
        if (!(block instanceof Group group)) {
            return ((Component) block).capacity();
        }
        double least = Double.POSITIVE_INFINITY;
        double total = 0;
        for (Block member : group.members()) {
            double own = capacity(member);
            least = Math.min(least, own);
            total += own;
        }
        double running = group.standby().isPresent() ? group.required() : group.size();
        return inSeries(group) ? least : total / group.members().size() * running;
    }
}
