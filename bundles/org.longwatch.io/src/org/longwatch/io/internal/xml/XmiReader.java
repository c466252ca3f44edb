package org.longwatch.io.internal.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.longwatch.io.internal.Contents;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Spelling;
import org.longwatch.text.Words;
import org.xml.sax.Attributes;

/** Builds a network or a plan from XMI, where values are attributes and contained objects are elements. */
final class XmiReader implements SafeXml.Elements {

    private final EClass wanted;
    private final Problems problems;
    private final Deque<EObject> open = new ArrayDeque<>();
    private EObject root;
    private int skipped;
    private int line;

    XmiReader(EClass wanted, Problems problems) {
        this.wanted = wanted;
        this.problems = problems;
    }

    EObject root() throws FileException {
        if (root == null) {
            throw problems.fatal(line, "the XMI holds no " + Contents.noun(wanted));
        }
        return root;
    }

    @Override
    public void start(String namespace, String name, Attributes attributes, int tagLine) throws FileException {
        line = tagLine;
        boolean isXmi = XmiFormat.XMI.equals(namespace);
        if (isXmi && open.isEmpty() && skipped == 0 && "XMI".equals(name)) {
            return;
        }
        Optional<EObject> object = Optional.empty();
        if (skipped == 0 && !isXmi) {
            object = open.isEmpty() ? Optional.of(createRoot(namespace, name)) : createChild(open.peek(), name);
        }
        if (object.isEmpty()) {
            skipped++;
            return;
        }
        open.push(object.get());
        problems.place(object.get(), line);
        for (int i = 0; i < attributes.getLength(); i++) {
            // Those in a namespace are XMI's bookkeeping: ids, types and schema locations.
            if (attributes.getURI(i).isEmpty()) {
                set(object.get(), name, attributes.getLocalName(i), attributes.getValue(i));
            }
        }
    }

    @Override
    public void end(String name, String text) {
        if (skipped > 0) {
            skipped--;
        } else if (open.poll() != null && !text.isBlank()) {
            problems.add("text", line, "<" + name + "> holds the stray text " + Words.quote(text.strip()));
        }
    }

    private EObject createRoot(String namespace, String name) throws FileException {
        String noun = Contents.noun(wanted);
        if (!LongwatchPackage.eNS_URI.equals(namespace)) {
            String cause = "this is not a Longwatch " + noun + ": its namespace is " + Words.quote(namespace);
            throw problems.only(line, cause + ", and this version reads \"" + LongwatchPackage.eNS_URI + '"');
        }
        if (!wanted.getName().equals(name)) {
            throw problems.only(line, "this is a " + name + ", where a " + noun + " is needed");
        }
        if (root != null) {
            throw problems.fatal(line, "a file holds one " + noun + ", and this is a second");
        }
        root = LongwatchFactory.eINSTANCE.create(wanted);
        return root;
    }

    private Optional<EObject> createChild(EObject parent, String name) throws FileException {
        EStructuralFeature feature = parent.eClass().getEStructuralFeature(name);
        if (feature == null) {
            unknown(parent, "element", name);
        } else if (!(feature instanceof EReference reference)) {
            problems.add(name, line, name + " must be an attribute, not an element");
        } else if (!feature.isMany() && parent.eIsSet(feature)) {
            problems.add("twice", line, name + " is given twice");
        } else {
            return Optional.of(Contents.add(parent, reference, problems, line));
        }
        return Optional.empty();
    }

    private void set(EObject object, String element, String name, String text) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        if (feature instanceof EAttribute attribute) {
            ValueType type = ValueType.of(attribute);
            Optional<Object> value = type.fromText(text);
            if (value.isEmpty()) {
                String found = ", but is " + Words.quote(text);
                problems.add(name, line, name + " of <" + element + "> must be " + type.wanted() + found);
            }
            value.ifPresentOrElse(
                    read -> object.eSet(attribute, read), () -> problems.standIn(object, attribute, type.standIn()));
        } else if (feature != null && feature.isMany() && text.isEmpty()) {
            // This is how EMF writes a list that is present but empty.
            ((List<?>) object.eGet(feature)).clear();
        } else if (feature != null || "href".equals(name)) {
            String cause = " is a reference; references are not followed, so put the object itself here";
            problems.add("href", line, name + " of <" + element + ">" + cause);
        } else {
            unknown(object, "attribute", name);
        }
    }

    private void unknown(EObject owner, String what, String name) {
        List<String> known = owner.eClass().getEAllStructuralFeatures().stream()
                .map(EStructuralFeature::getName)
                .toList();
        String advice = "; the nearest known one is \"" + Spelling.nearest(name, known) + '"';
        problems.add("?" + name, line, "unknown " + what + " " + Words.quote(name) + advice);
    }
}
