package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the types of members and items into blocks that say the same, whatever their names, so that equal recursive
 * types become one set. All begin in one block, which is split until the types of each block translate alike.
 */
final class Partition {
    static final class Block implements Condition.Child {
        private ValueSet values = ValueSet.ALL;
        private int size;

        @Override
        public ValueSet values() {
            return values;
        }
    }

    /** The type of a definition, a member or an item. */
    static final class Slot {
        private final Function<Slot, ValueSet> translate;

        /** Those with a member or item of this type, whose translation holds its block. */
        private final List<Slot> holders = new ArrayList<>(1);

        /** Those that refer to it in place, whose translation holds its own. */
        private final List<Slot> users = new ArrayList<>(0);

        private Block block;
        private @Nullable ValueSet values;
        private boolean linked;

        private Slot(Function<Slot, ValueSet> translate, Block block) {
            this.translate = translate;
            this.block = block;
        }

        /** Its block, for the translation of a type that holds it. */
        Block blockFor(@Nullable Slot holder) {
            if (holder != null && !holder.linked) {
                holders.add(holder);
            }
            return block;
        }

        /** Its translation, for that of a type that refers to it. */
        ValueSet valuesFor(@Nullable Slot user) {
            if (user != null && !user.linked) {
                users.add(user);
            }
            if (values == null) {
                values = translate.apply(this);
                linked = true;
            }
            return values;
        }

        boolean isTranslated() {
            return values != null;
        }
    }

    private final Block first = new Block();
    private final Job job;
    private List<Slot> stale = new ArrayList<>();

    Partition(Job job) {
        this.job = job;
    }

    /** Adds a slot, at the latest while the others are translated for the first time. */
    Slot add(Function<Slot, ValueSet> translate) {
        Slot slot = new Slot(translate, first);
        first.size++;
        stale.add(slot);
        return slot;
    }

    /** Each round translates again only what holds a slot that has moved. */
    void refine() {
        while (!stale.isEmpty()) {
            Map<Block, Map<ValueSet, List<Slot>>> groups = new LinkedHashMap<>();
            for (int i = 0; i < stale.size(); i++) {
                job.tick();
                Slot slot = stale.get(i);
                groups.computeIfAbsent(slot.block, unused -> new LinkedHashMap<>(2))
                        .computeIfAbsent(slot.valuesFor(null), unused -> new ArrayList<>(2))
                        .add(slot);
            }
            stale = new ArrayList<>();
            groups.forEach(this::split);
            for (int i = 0; i < stale.size(); i++) {
                stale.get(i).users.forEach(this::expire);
            }
        }
    }

    private void split(Block block, Map<ValueSet, List<Slot>> groups) {
        if (groups.values().stream().mapToInt(List::size).sum() == block.size) {
            block.values = Collections.max(
                            groups.entrySet(),
                            Comparator.comparingInt(group -> group.getValue().size()))
                    .getKey();
        }
        groups.forEach((values, slots) -> {
            if (!values.equals(block.values)) {
                Block own = new Block();
                own.values = values;
                own.size = slots.size();
                block.size -= slots.size();
                for (Slot slot : slots) {
                    slot.block = own;
                    slot.holders.forEach(this::expire);
                }
            }
        });
    }

    private void expire(Slot slot) {
        if (slot.values != null) {
            slot.values = null;
            stale.add(slot);
        }
    }
}
