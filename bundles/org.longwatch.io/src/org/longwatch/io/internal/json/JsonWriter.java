package org.longwatch.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.io.internal.Decimals;
import org.longwatch.model.Certificate;
import org.longwatch.model.Duty;
import org.longwatch.model.EnergyPrice;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.PartName;
import org.longwatch.model.Plan;
import org.longwatch.model.Point;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;
import org.longwatch.model.internal.settings.ValueType;

/** Writes the model as JSON. A value that is not set is not written, so that it goes on following the defaults. */
public final class JsonWriter {

    private static final List<EStructuralFeature> WRITTEN_EVEN_IF_EMPTY = List.of(
            Literals.NETWORK__BASE_STATIONS,
            Literals.NETWORK__SENSORS,
            Literals.NETWORK__TARGETS,
            Literals.WALL__POINTS,
            Literals.PLAN__WATCHES,
            Literals.PLAN__ROUTES);

    private final JsonGenerator json;

    public JsonWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes the chosen fields of an object, into a JSON object that the caller has opened. */
    public void fields(EObject object, Predicate<EStructuralFeature> chosen) throws IOException {
        if (object instanceof Plan plan) {
            networkOf(plan);
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (isWritten(object, feature) && chosen.test(feature)) {
                json.writeFieldName(feature.getName());
                value(feature, object.eGet(feature));
            }
        }
    }

    private static boolean isWritten(EObject object, EStructuralFeature feature) {
        if (feature == Literals.PLAN__NETWORK_NAME || feature == Literals.PLAN__NETWORK_FINGERPRINT) {
            return false;
        }
        return object.eIsSet(feature)
                || JsonReader.isPlainNumber(feature)
                || feature.isMany() && WRITTEN_EVEN_IF_EMPTY.contains(feature);
    }

    private void value(EStructuralFeature feature, Object value) throws IOException {
        if (feature instanceof EAttribute attribute) {
            Optional<String> keyword = ValueType.of(attribute).keyword(value);
            scalar(keyword.isPresent() ? keyword.get() : value);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                object((EObject) item);
            }
            json.writeEndArray();
        } else {
            object((EObject) value);
        }
    }

    private void scalar(Object value) throws IOException {
        if (value instanceof Double number) {
            json.writeNumber(Decimals.of(number));
        } else {
            json.writeObject(value);
        }
    }

    private void object(EObject object) throws IOException {
        if (object instanceof Point point) {
            json.writeStartArray();
            scalar(point.getX());
            scalar(point.getY());
            json.writeEndArray();
            return;
        }
        if (object instanceof PartName name) {
            scalar(name.getId());
            return;
        }
        json.writeStartObject();
        if (object instanceof Duty duty) {
            duty(duty);
        } else if (object instanceof Certificate certificate) {
            certificate(certificate);
        } else {
            fields(object, feature -> true);
        }
        json.writeEndObject();
    }

    private void networkOf(Plan plan) throws IOException {
        if (plan.getNetworkName() != null || plan.getNetworkFingerprint() != null) {
            json.writeObjectFieldStart("network");
            text("name", plan.getNetworkName());
            text("fingerprint", plan.getNetworkFingerprint());
            json.writeEndObject();
        }
    }

    private void duty(Duty duty) throws IOException {
        text("sensor", duty.getSensor());
        if (duty instanceof Watch watch) {
            text("target", watch.getTarget());
        } else {
            text("next", ((Route) duty).getNext());
        }
        number("start", duty.getStart());
        number("end", duty.getEnd());
        if (duty instanceof Route route && route.isSetPower()) {
            number("power", route.getPower());
        }
        if (duty instanceof Route route && route.isSetSpreadingFactor()) {
            json.writeNumberField("spreadingFactor", route.getSpreadingFactor());
        }
        if (duty instanceof Watch watch && watch.isSetHeading()) {
            number("heading", watch.getHeading());
        }
    }

    private void certificate(Certificate certificate) throws IOException {
        number("upperBound", certificate.getUpperBound());
        json.writeObjectFieldStart("energyPrices");
        for (EnergyPrice price : certificate.getEnergyPrices()) {
            number(String.valueOf(price.getSensor()), price.getPrice());
        }
        json.writeEndObject();
    }

    private void text(String name, String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }

    private void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Decimals.of(value));
    }
}
