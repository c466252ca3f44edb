/**
 */
package org.longwatch.model;

import java.util.Map;

import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Sensors, targets and base stations, with the energy model that they share.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.Network#getName <em>Name</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getEnergyModel <em>Energy Model</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getSensorDefaults <em>Sensor Defaults</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getTargetDefaults <em>Target Defaults</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getBaseStations <em>Base Stations</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getSensors <em>Sensors</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getTargets <em>Targets</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getCoverage <em>Coverage</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getLinks <em>Links</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getWalls <em>Walls</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getFloorPlan <em>Floor Plan</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getRadio <em>Radio</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getDevices <em>Devices</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getLeastDelivery <em>Least Delivery</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getPlanning <em>Planning</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getRouting <em>Routing</em>}</li>
 *   <li>{@link org.longwatch.model.Network#isPredictLinks <em>Predict Links</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getDesign <em>Design</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getZones <em>Zones</em>}</li>
 *   <li>{@link org.longwatch.model.Network#getLabels <em>Labels</em>}</li>
 * </ul>
 *
 * @see org.longwatch.model.LongwatchPackage#getNetwork()
 * @model
 * @generated
 */
public interface Network extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A title for people; may be absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Origin</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where x = y = 0 lies on the Earth; absent if the network is not georeferenced.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin</em>' containment reference.
	 * @see #setOrigin(Origin)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Origin()
	 * @model containment="true"
	 * @generated
	 */
	Origin getOrigin();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getOrigin <em>Origin</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' containment reference.
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(Origin value);

	/**
	 * Returns the value of the '<em><b>Energy Model</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What a bit costs; absent if everything is free.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Energy Model</em>' containment reference.
	 * @see #setEnergyModel(EnergyModel)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_EnergyModel()
	 * @model containment="true"
	 * @generated
	 */
	EnergyModel getEnergyModel();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getEnergyModel <em>Energy Model</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Energy Model</em>' containment reference.
	 * @see #getEnergyModel()
	 * @generated
	 */
	void setEnergyModel(EnergyModel value);

	/**
	 * Returns the value of the '<em><b>Sensor Defaults</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Values for the sensors that give none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensor Defaults</em>' containment reference.
	 * @see #setSensorDefaults(SensorDefaults)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_SensorDefaults()
	 * @model containment="true"
	 * @generated
	 */
	SensorDefaults getSensorDefaults();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getSensorDefaults <em>Sensor Defaults</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sensor Defaults</em>' containment reference.
	 * @see #getSensorDefaults()
	 * @generated
	 */
	void setSensorDefaults(SensorDefaults value);

	/**
	 * Returns the value of the '<em><b>Target Defaults</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Values for the targets that give none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Defaults</em>' containment reference.
	 * @see #setTargetDefaults(TargetDefaults)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_TargetDefaults()
	 * @model containment="true"
	 * @generated
	 */
	TargetDefaults getTargetDefaults();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getTargetDefaults <em>Target Defaults</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Defaults</em>' containment reference.
	 * @see #getTargetDefaults()
	 * @generated
	 */
	void setTargetDefaults(TargetDefaults value);

	/**
	 * Returns the value of the '<em><b>Base Stations</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.BaseStation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where data must arrive.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Base Stations</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_BaseStations()
	 * @model containment="true"
	 * @generated
	 */
	EList<BaseStation> getBaseStations();

	/**
	 * Returns the value of the '<em><b>Sensors</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Sensor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The nodes that watch and relay.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensors</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Sensors()
	 * @model containment="true"
	 * @generated
	 */
	EList<Sensor> getSensors();

	/**
	 * Returns the value of the '<em><b>Targets</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Target}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What must be watched.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Targets</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Targets()
	 * @model containment="true"
	 * @generated
	 */
	EList<Target> getTargets();

	/**
	 * Returns the value of the '<em><b>Coverage</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Coverage}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A site survey. When set, even to nothing, it replaces sensing geometry.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Coverage</em>' containment reference list.
	 * @see #isSetCoverage()
	 * @see #unsetCoverage()
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Coverage()
	 * @model containment="true" unsettable="true"
	 * @generated
	 */
	EList<Coverage> getCoverage();

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Network#getCoverage <em>Coverage</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCoverage()
	 * @see #getCoverage()
	 * @generated
	 */
	void unsetCoverage();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Network#getCoverage <em>Coverage</em>}' containment reference list is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Coverage</em>' containment reference list is set.
	 * @see #unsetCoverage()
	 * @see #getCoverage()
	 * @generated
	 */
	boolean isSetCoverage();

	/**
	 * Returns the value of the '<em><b>Links</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Link}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Measured links. When set, even to nothing, they replace radio geometry, unless links are predicted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Links</em>' containment reference list.
	 * @see #isSetLinks()
	 * @see #unsetLinks()
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Links()
	 * @model containment="true" unsettable="true"
	 * @generated
	 */
	EList<Link> getLinks();

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Network#getLinks <em>Links</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLinks()
	 * @see #getLinks()
	 * @generated
	 */
	void unsetLinks();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Network#getLinks <em>Links</em>}' containment reference list is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Links</em>' containment reference list is set.
	 * @see #unsetLinks()
	 * @see #getLinks()
	 * @generated
	 */
	boolean isSetLinks();

	/**
	 * Returns the value of the '<em><b>Walls</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Wall}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Obstacles to sensing or radio.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Walls</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Walls()
	 * @model containment="true"
	 * @generated
	 */
	EList<Wall> getWalls();

	/**
	 * Returns the value of the '<em><b>Floor Plan</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A picture to draw under the map; it plays no part in planning.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Floor Plan</em>' containment reference.
	 * @see #setFloorPlan(FloorPlan)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_FloorPlan()
	 * @model containment="true"
	 * @generated
	 */
	FloorPlan getFloorPlan();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getFloorPlan <em>Floor Plan</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Floor Plan</em>' containment reference.
	 * @see #getFloorPlan()
	 * @generated
	 */
	void setFloorPlan(FloorPlan value);

	/**
	 * Returns the value of the '<em><b>Radio</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How packets are sent, in place of an energy model. Every cost then follows from the devices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radio</em>' containment reference.
	 * @see #setRadio(Radio)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Radio()
	 * @model containment="true"
	 * @generated
	 */
	Radio getRadio();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getRadio <em>Radio</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radio</em>' containment reference.
	 * @see #getRadio()
	 * @generated
	 */
	void setRadio(Radio value);

	/**
	 * Returns the value of the '<em><b>Devices</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Device}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The makes of node, with a radio.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Devices</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Devices()
	 * @model containment="true"
	 * @generated
	 */
	EList<Device> getDevices();

	/**
	 * Returns the value of the '<em><b>Least Delivery</b></em>' attribute.
	 * The default value is <code>"0.5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A link on which fewer tries succeed does not exist.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Least Delivery</em>' attribute.
	 * @see #isSetLeastDelivery()
	 * @see #unsetLeastDelivery()
	 * @see #setLeastDelivery(double)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_LeastDelivery()
	 * @model default="0.5" unsettable="true"
	 * @generated
	 */
	double getLeastDelivery();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getLeastDelivery <em>Least Delivery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Least Delivery</em>' attribute.
	 * @see #isSetLeastDelivery()
	 * @see #unsetLeastDelivery()
	 * @see #getLeastDelivery()
	 * @generated
	 */
	void setLeastDelivery(double value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Network#getLeastDelivery <em>Least Delivery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLeastDelivery()
	 * @see #getLeastDelivery()
	 * @see #setLeastDelivery(double)
	 * @generated
	 */
	void unsetLeastDelivery();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Network#getLeastDelivery <em>Least Delivery</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Least Delivery</em>' attribute is set.
	 * @see #unsetLeastDelivery()
	 * @see #getLeastDelivery()
	 * @see #setLeastDelivery(double)
	 * @generated
	 */
	boolean isSetLeastDelivery();

	/**
	 * Returns the value of the '<em><b>Planning</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The options to plan with, where none are given.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Planning</em>' containment reference.
	 * @see #setPlanning(PlanningDefaults)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Planning()
	 * @model containment="true"
	 * @generated
	 */
	PlanningDefaults getPlanning();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getPlanning <em>Planning</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Planning</em>' containment reference.
	 * @see #getPlanning()
	 * @generated
	 */
	void setPlanning(PlanningDefaults value);

	/**
	 * Returns the value of the '<em><b>Routing</b></em>' attribute.
	 * The default value is <code>"planned"</code>.
	 * The literals are from the enumeration {@link org.longwatch.model.RoutingRule}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Who chooses the routes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Routing</em>' attribute.
	 * @see org.longwatch.model.RoutingRule
	 * @see #isSetRouting()
	 * @see #unsetRouting()
	 * @see #setRouting(RoutingRule)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Routing()
	 * @model default="planned" unsettable="true"
	 * @generated
	 */
	RoutingRule getRouting();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getRouting <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Routing</em>' attribute.
	 * @see org.longwatch.model.RoutingRule
	 * @see #isSetRouting()
	 * @see #unsetRouting()
	 * @see #getRouting()
	 * @generated
	 */
	void setRouting(RoutingRule value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Network#getRouting <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRouting()
	 * @see #getRouting()
	 * @see #setRouting(RoutingRule)
	 * @generated
	 */
	void unsetRouting();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Network#getRouting <em>Routing</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Routing</em>' attribute is set.
	 * @see #unsetRouting()
	 * @see #getRouting()
	 * @see #setRouting(RoutingRule)
	 * @generated
	 */
	boolean isSetRouting();

	/**
	 * Returns the value of the '<em><b>Predict Links</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a pair that the links do not list follows geometry.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Predict Links</em>' attribute.
	 * @see #isSetPredictLinks()
	 * @see #unsetPredictLinks()
	 * @see #setPredictLinks(boolean)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_PredictLinks()
	 * @model unsettable="true"
	 * @generated
	 */
	boolean isPredictLinks();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#isPredictLinks <em>Predict Links</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Predict Links</em>' attribute.
	 * @see #isSetPredictLinks()
	 * @see #unsetPredictLinks()
	 * @see #isPredictLinks()
	 * @generated
	 */
	void setPredictLinks(boolean value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Network#isPredictLinks <em>Predict Links</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPredictLinks()
	 * @see #isPredictLinks()
	 * @see #setPredictLinks(boolean)
	 * @generated
	 */
	void unsetPredictLinks();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Network#isPredictLinks <em>Predict Links</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Predict Links</em>' attribute is set.
	 * @see #unsetPredictLinks()
	 * @see #isPredictLinks()
	 * @see #setPredictLinks(boolean)
	 * @generated
	 */
	boolean isSetPredictLinks();

	/**
	 * Returns the value of the '<em><b>Design</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What may be bought, and where it may stand. Only designing reads it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Design</em>' containment reference.
	 * @see #setDesign(Design)
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Design()
	 * @model containment="true"
	 * @generated
	 */
	Design getDesign();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Network#getDesign <em>Design</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Design</em>' containment reference.
	 * @see #getDesign()
	 * @generated
	 */
	void setDesign(Design value);

	/**
	 * Returns the value of the '<em><b>Zones</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Zone}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lines, areas and rooms, on which targets are spread. Planning reads only the targets.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Zones</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Zones()
	 * @model containment="true"
	 * @generated
	 */
	EList<Zone> getZones();

	/**
	 * Returns the value of the '<em><b>Labels</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Label}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The text of a drawing, after which rooms are named.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Labels</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getNetwork_Labels()
	 * @model containment="true"
	 * @generated
	 */
	EList<Label> getLabels();

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The invariant through which EMF validation reaches NetworkRules.
	 * <!-- end-model-doc -->
	 * @model
	 * @generated
	 */
	boolean followsRules(DiagnosticChain diagnostics, Map<Object, Object> context);

} // Network
