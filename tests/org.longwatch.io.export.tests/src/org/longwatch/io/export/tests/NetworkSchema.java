package org.longwatch.io.export.tests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.testing.Checkout;
import org.longwatch.text.Measure;

/** Makes {@code schemas/network.schema.json} from the Ecore model and the table of settings. */
final class NetworkSchema {
    private static final String FRAME = """
            {"$schema": "https://json-schema.org/draft/2020-12/schema", "$id": "urn:longwatch:schema:network:1",
             "title": "Longwatch network",
             "description": "In SI units. Longwatch also checks that ids are unique and known, and what is missing.",
             "type": "object", "required": ["format"], "additionalProperties": false,
             "properties": {
               "$schema": {"description": "For editors. Longwatch never follows it.", "type": "string"},
               "format": {"const": "longwatch-network/1"}},
             "allOf": [
               {"description": "An enabled sensor needs energy, of its own or from the defaults.",
                "if": {"not": {"required": ["sensorDefaults"],
                  "properties": {"sensorDefaults": {"anyOf": [{"required": ["energy"]}, {"required": ["enabled"]}]}}}},
                "then": {"properties": {"sensors": {"items": {"anyOf": [{"required": ["energy"]},
                  {"required": ["enabled"], "properties": {"enabled": {"const": false}}}]}}}}},
               {"description": "A target needs a data rate or an interval, of its own or from the defaults.",
                "if": {"not": {"required": ["targetDefaults"],
                  "properties": {"targetDefaults":
                 {"anyOf": [{"required": ["dataRate"]}, {"required": ["interval"]}]}}}},
               "then": {"properties": {"targets": {"items":
                 {"anyOf": [{"required": ["dataRate"]}, {"required": ["interval"]}]}}}}},
              {"description": "A network has an energy model or a radio.",
               "not": {"required": ["energyModel", "radio"]}}]}
            """;

    private final ObjectNode root = (ObjectNode) Samples.JSON.readTree(FRAME);
    private final ObjectNode definitions = Samples.JSON.createObjectNode();

    /** The generated classes have no documentation. */
    private final EPackage documented = (EPackage) load().getContents().get(0);

    private NetworkSchema() throws IOException {}

    static String text() throws IOException {
        NetworkSchema schema = new NetworkSchema();
        schema.addProperties(Literals.NETWORK, schema.root);
        schema.root.set("$defs", schema.definitions);
        return schema.root.toPrettyString().replace("\r", "").replace("\" : ", "\": ") + "\n";
    }

    private static Resource load() throws IOException {
        Resource model = new XMIResourceImpl();
        try (InputStream in =
                Files.newInputStream(Checkout.file("bundles/org.longwatch.model/model/longwatch.ecore"))) {
            model.load(in, Map.of());
        }
        return model;
    }

    private void addProperties(EClass type, ObjectNode object) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            object.withObjectProperty("properties")
                    .set(
                            feature.getName(),
                            feature instanceof EAttribute attribute
                                    ? setting(Setting.of(attribute))
                                    : part((EReference) feature));
            // What the defaults may give, or geometry may not need, is required only sometimes.
            if (feature.getEType() == Literals.POINT
                    || feature == Literals.DEVICE__LEVELS
                    || feature instanceof EAttribute attribute
                            && Setting.of(attribute).isRequired()
                            && (Setting.of(attribute).holder().isEmpty() || type == Literals.RADIO)
                            && Setting.of(attribute).measure() != Measure.LENGTH) {
                object.withArrayProperty("required").add(feature.getName());
            }
        }
        if (type == Literals.RADIO) {
            Stream.of(Literals.RADIO__BIT_RATE, Literals.RADIO__LORA)
                    .forEach(either -> object.withArrayProperty("oneOf")
                            .addObject()
                            .putArray("required")
                            .add(either.getName()));
            object.putObject("not").putArray("required").add("lora").add("tsch");
        }
        if (Literals.NODE.isSuperTypeOf(type)) {
            object.set(
                    "dependentRequired",
                    Samples.JSON.valueToTree(new TreeMap<>(Map.of("x", List.of("y"), "y", List.of("x")))));
        }
    }

    private ObjectNode part(EReference reference) {
        EClass owner = (EClass)
                documented.getEClassifier(reference.getEContainingClass().getName());
        ObjectNode part = root.objectNode()
                .put("description", EcoreUtil.getDocumentation(owner.getEStructuralFeature(reference.getName())));
        ObjectNode item = reference.isMany() ? part.put("type", "array").putObject("items") : part;
        if (reference.getEType() == Literals.POINT) {
            part.put("minItems", 2);
            item.put("type", "array")
                    .put("minItems", 2)
                    .put("maxItems", 2)
                    .putArray("prefixItems")
                    .add(setting(Setting.X))
                    .add(setting(Setting.Y));
        } else if (reference == Literals.PLACE__PARTS) {
            item.setAll(setting(Setting.PART_ID));
        } else {
            if (reference == Literals.DEVICE__LEVELS) {
                part.put("minItems", 1);
            }
            addProperties(
                    reference.getEReferenceType(), item.put("type", "object").put("additionalProperties", false));
        }
        return part;
    }

    private ObjectNode setting(Setting setting) {
        String name = setting.name().toLowerCase(Locale.ROOT);
        ObjectNode definition = definitions
                .putObject(name)
                .put(
                        "description",
                        setting.title() + ". " + setting.help().replaceFirst("(,| or) (or |such )?as .*", "."));
        switch (setting.type()) {
            case TRUTH -> definition.put("type", "boolean");
            case TEXT -> definition.put("type", "string").put("minLength", setting.isRequired() ? 1 : 0);
            case BYTES ->
                definition
                        .put("type", "string")
                        .put("contentEncoding", "base64")
                        .put("minLength", 1);
            case BLOCKS, ROUTING, SURVIVAL ->
                ((EEnum) setting.attribute().getEType())
                        .getELiterals()
                        .forEach(word -> definition.withArrayProperty("enum").add(word.getLiteral()));
            case ENERGY, CAPACITY -> {
                number(setting, definition.withArrayProperty("anyOf").addObject());
                definition
                        .withArrayProperty("anyOf")
                        .addObject()
                        .put(
                                "const",
                                setting.type()
                                        .keyword(
                                                setting.type() == ValueType.ENERGY
                                                        ? (Object) Effective.MAINS
                                                        : (Object) Effective.ALL)
                                        .orElseThrow());
            }
            default -> number(setting, definition);
        }
        Object usual = setting.attribute().getDefaultValue();
        if (!setting.isRequired() && setting.attribute().getDefaultValueLiteral() != null) {
            definition.set(
                    "default",
                    Samples.JSON.valueToTree(setting.type()
                            .keyword(usual)
                            .map(Object.class::cast)
                            .orElse(usual)));
        }
        return root.objectNode().put("$ref", "#/$defs/" + name);
    }

    private static void number(Setting setting, ObjectNode number) {
        boolean positive = setting.range().least() == Double.MIN_VALUE;
        number.put("type", setting.attribute().getEType().getInstanceClass() == int.class ? "integer" : "number")
                .put(
                        positive ? "exclusiveMinimum" : "minimum",
                        positive ? 0 : setting.range().least())
                .put("maximum", setting.range().most());
    }
}
