package dev.typeferry.model;

import dev.typeferry.text.Identity;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;

/**
 * An object's properties, with a note of which are not {@link PlainTypes}. It is taken while their types are still in
 * the processor's cache, and spares later passes the fetching of all the others.
 */
final class Properties extends AbstractList<Property> implements RandomAccess {
    private final Property[] all;
    private final BitSet notPlain = new BitSet(0);

    private Properties(Property[] all) {
        this.all = all;
        for (int i = 0; i < all.length; i++) {
            if (!all[i].isPlain()) {
                notPlain.set(i);
            }
        }
    }

    static Properties copyOf(List<Property> properties) {
        return properties instanceof Properties noted ? noted : new Properties(properties.toArray(new Property[0]));
    }

    boolean arePlain() {
        return notPlain.isEmpty();
    }

    /** The properties with the types that are not plain replaced; this list if none changed. */
    Properties mapUnlessPlain(UnaryOperator<Type> change) {
        Property[] changed = null;
        for (int i = notPlain.nextSetBit(0); i >= 0; i = notPlain.nextSetBit(i + 1)) {
            Property property = all[i].mapTypes(change);
            if (!Identity.same(property, all[i])) {
                changed = changed == null ? all.clone() : changed;
                changed[i] = property;
            }
        }
        return changed == null ? this : new Properties(changed);
    }

    @Override
    public Property get(int position) {
        return all[position];
    }

    @Override
    public int size() {
        return all.length;
    }

    @Override
    public Iterator<Property> iterator() {
        return Arrays.asList(all).iterator();
    }
}
