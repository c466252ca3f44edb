package org.longwatch.ui.core.internal.edit;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Network;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.text.Words;

/** A field that is no single attribute: it is worked out from some, and changes them. */
record Derived(
        String label, String unit, String help, List<String> choices, Function<EObject, String> reader, Writer writer)
        implements Editable {
    interface Writer {
        Edit edit(List<? extends EObject> objects, String text);
    }

    @Override
    public String unit(Network network) {
        return unit;
    }

    @Override
    public String text(EObject object) {
        return reader.apply(object);
    }

    @Override
    public Edit edit(List<? extends EObject> objects, String typed) {
        try {
            return writer.edit(objects, typed.strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Words.sentence(e.getMessage()), e);
        }
    }
}
