package org.longwatch.ui.core.internal.edit;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Network;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** A field that is no single attribute: it is worked out from some, and changes them. */
record Derived(
        String label, String unit, String help, List<String> choices, Function<EObject, String> reader, Writer writer)
        implements Editable {
    interface Writer {
        Edit edit(List<? extends EObject> objects, String text);
    }

    /** A value that has no default, and that several classes may state. */
    static Derived optional(Setting setting, String help) {
        return new Derived(
                setting.label(),
                setting.measure().symbol(),
                help,
                List.of(),
                object -> object.eIsSet(setting.attributeOf(object))
                        ? setting.type().toPerson(object.eGet(setting.attributeOf(object)))
                        : "",
                (objects, text) -> text.isEmpty()
                        ? new Edit(
                                "Set " + setting.label(),
                                network -> objects.forEach(object -> object.eUnset(setting.attributeOf(object))))
                        : Edits.set(setting, objects, setting.parse(setting.label(), text, OptionalDouble.empty())));
    }

    /** The name of a zone or a part. */
    static Derived name(Setting setting) {
        return new Derived(
                setting.label(),
                "",
                setting.help(),
                List.of(),
                object -> Objects.toString(Parts.idOf(object), ""),
                (objects, text) -> Edits.renameGroup(objects.get(0), text));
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
