package org.longwatch.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.longwatch.io.format.Problems;
import org.longwatch.io.internal.Contents;
import org.longwatch.model.Duty;
import org.longwatch.model.EnergyPrice;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.text.Spelling;
import org.longwatch.text.Words;

/**
 * Reads a network or a plan in one pass. The fields are those of the model, by name, except in the few places where the
 * file has a shorter form. After a bad value it carries on, to find every problem.
 */
public final class JsonReader {

    private static final String FORMAT = "format";
    private static final String NETWORK = "network";

    private final JsonParser parser;
    private final EClass wanted;
    private final Problems problems;
    private final JsonValues values;
    private final Set<String> extrasSeen = new HashSet<>();

    public JsonReader(JsonParser parser, EClass wanted, Problems problems) {
        this.parser = parser;
        this.wanted = wanted;
        this.problems = problems;
        values = new JsonValues(parser, problems);
    }

    /** A number that the model cannot leave unset, so that a file must give it. */
    static boolean isPlainNumber(EStructuralFeature feature) {
        return !feature.isUnsettable() && feature.getEType() == EcorePackage.Literals.EDOUBLE;
    }

    /** Reads the object at which the parser stands, which must state its format. */
    public EObject read() throws IOException {
        int line = Json.line(parser);
        String marker = "\"format\": \"" + JsonFormat.marker(wanted) + "\"";
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw problems.fatal(line, "a " + Contents.noun(wanted) + " is one JSON object: {" + marker + ", ...}");
        }
        EObject root = LongwatchFactory.eINSTANCE.create(wanted);
        fields(root);
        if (!extrasSeen.contains(FORMAT)) {
            problems.add(FORMAT, line, "the field " + marker + " is missing");
        }
        return root;
    }

    private void fields(EObject object) throws IOException {
        int objectLine = Json.line(parser);
        if (wanted != Literals.PLAN) {
            problems.place(object, objectLine);
        }
        EClass type = object.eClass();
        long seen = 0;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            int line = Json.line(parser);
            String known = isKnown(type, name) ? name : unknown(object, name, line);
            EStructuralFeature feature = type.getEStructuralFeature(known);
            long bit = feature == null ? 0 : 1L << type.getFeatureID(feature);
            parser.nextToken();
            if (known.isEmpty()) {
                parser.skipChildren();
            } else if (feature == null ? !extrasSeen.add(known) : (seen & bit) != 0) {
                values.repeated(object, line);
            } else if (feature == null) {
                extra(object, known);
            } else {
                seen |= bit;
                if (line != objectLine && wanted != Literals.PLAN) {
                    problems.place(object, feature, line);
                }
                value(object, feature);
            }
        }
        if (wanted == Literals.PLAN || type == Literals.FLOOR_PLAN) {
            requireRest(object, seen, objectLine);
        }
    }

    private boolean isKnown(EClass type, String name) {
        return type == wanted ? names(type).contains(name) : type.getEStructuralFeature(name) != null;
    }

    private List<String> names(EClass type) {
        List<String> names = new ArrayList<>();
        type.getEAllStructuralFeatures().forEach(feature -> names.add(feature.getName()));
        if (type == Literals.PLAN) {
            names.removeIf(name -> name.startsWith(NETWORK));
            names.add(NETWORK);
        }
        if (type == wanted) {
            names.addAll(List.of(FORMAT, "$schema"));
        }
        return names;
    }

    /**
     * Gives the field that was surely meant, so that its absence is not a second problem; else the empty text. Other
     * programs may add fields of their own to a plan, so there only a slip is a problem.
     */
    private String unknown(EObject object, String name, int line) {
        String nearest = Spelling.nearest(name, names(object.eClass()));
        boolean isSlip = Spelling.isSlip(name, nearest);
        if (isSlip || wanted != Literals.PLAN) {
            String advice =
                    isSlip ? "did you mean \"" + nearest + "\"?" : "the nearest known one is \"" + nearest + '"';
            String owner = object.eContainer() == null ? "" : " in " + values.pathOfOwner(object);
            problems.add("?" + name, line, "unknown field " + Words.quote(name) + owner + "; " + advice);
        }
        EStructuralFeature feature = object.eClass().getEStructuralFeature(nearest);
        return isSlip && (feature == null || !object.eIsSet(feature)) ? nearest : "";
    }

    private void requireRest(EObject object, long seen, int line) {
        List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
        for (int id = 0; id < features.size(); id++) {
            EStructuralFeature feature = features.get(id);
            boolean required = object instanceof Duty && !feature.isUnsettable()
                    || isPlainNumber(feature)
                    || feature == Literals.PLAN__WATCHES
                    || feature == Literals.PLAN__ROUTES;
            if (required && (seen & 1L << id) == 0) {
                String owner = object.eContainer() == null ? "the plan" : values.path(object);
                problems.add("-" + feature.getName(), line, owner + " has no \"" + feature.getName() + "\"");
                values.standIn(object, feature);
            }
        }
    }

    private void extra(EObject root, String name) throws IOException {
        if (FORMAT.equals(name)) {
            format();
        } else if (!NETWORK.equals(name) || parser.currentToken() == JsonToken.VALUE_NULL) {
            parser.skipChildren();
        } else if (values.is(JsonToken.START_OBJECT, root)) {
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                parser.nextToken();
                switch (field) {
                    case "name" -> value(root, Literals.PLAN__NETWORK_NAME);
                    case "fingerprint" -> value(root, Literals.PLAN__NETWORK_FINGERPRINT);
                    default -> parser.skipChildren();
                }
            }
        }
    }

    private void format() throws IOException {
        String found = parser.getText();
        String expected = JsonFormat.marker(wanted);
        EClass other = wanted == Literals.PLAN ? Literals.NETWORK : Literals.PLAN;
        if (found.equals(JsonFormat.marker(other))) {
            String mixUp = "this is a " + Contents.noun(other) + ", where a " + Contents.noun(wanted) + " is needed";
            throw problems.only(Json.line(parser), mixUp);
        }
        if (!found.equals(expected)) {
            String cause = "the format is " + Words.quote(found) + ", and this version of Longwatch reads ";
            throw problems.only(Json.line(parser), cause + '"' + expected + '"');
        }
    }

    private void value(EObject object, EStructuralFeature feature) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NULL && isForInformation(object, feature)) {
            return;
        }
        if (feature instanceof EAttribute attribute) {
            values.read(object, attribute);
        } else if (feature == Literals.CERTIFICATE__ENERGY_PRICES) {
            prices(object);
        } else if (!feature.isMany()) {
            item(object, (EReference) feature);
        } else {
            // Clearing marks the list as present, which an empty survey must be.
            ((List<?>) object.eGet(feature)).clear();
            boolean isList = values.is(JsonToken.START_ARRAY, object);
            while (isList && parser.nextToken() != JsonToken.END_ARRAY) {
                item(object, (EReference) feature);
            }
        }
    }

    /** Anywhere else null is refused: programs write it for NaN and infinity, and a default must not take its place. */
    private boolean isForInformation(EObject object, EStructuralFeature feature) {
        return object instanceof Duty && feature.isUnsettable()
                || object.eClass() == wanted
                        && (feature.getEType() == EcorePackage.Literals.ESTRING
                                || feature == Literals.PLAN__CERTIFICATE);
    }

    private void item(EObject parent, EReference feature) throws IOException {
        int line = Json.line(parser);
        if (feature.getEType() == Literals.POINT) {
            values.point(Contents.add(parent, feature, problems, line));
        } else if (feature == Literals.PLACE__PARTS) {
            values.read(Contents.add(parent, feature, problems, line), Literals.PART_NAME__ID);
        } else if (values.is(JsonToken.START_OBJECT, parent)) {
            fields(Contents.add(parent, feature, problems, line));
        }
    }

    private void prices(EObject certificate) throws IOException {
        Set<String> priced = new HashSet<>();
        boolean isObject = values.is(JsonToken.START_OBJECT, certificate);
        while (isObject && parser.nextToken() != JsonToken.END_OBJECT) {
            String sensor = parser.currentName();
            int line = Json.line(parser);
            parser.nextToken();
            if (priced.add(sensor)) {
                EObject price = Contents.add(certificate, Literals.CERTIFICATE__ENERGY_PRICES, problems, line);
                ((EnergyPrice) price).setSensor(sensor);
                values.read(price, Literals.ENERGY_PRICE__PRICE);
            } else {
                values.repeated(certificate, line);
            }
        }
    }
}
