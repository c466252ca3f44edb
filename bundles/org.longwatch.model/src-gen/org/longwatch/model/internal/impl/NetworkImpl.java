/**
 */
package org.longwatch.model.internal.impl;

import java.lang.reflect.InvocationTargetException;

import java.util.Collection;
import java.util.Map;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.longwatch.model.BaseStation;
import org.longwatch.model.Coverage;
import org.longwatch.model.Design;
import org.longwatch.model.Device;
import org.longwatch.model.EnergyModel;
import org.longwatch.model.FloorPlan;
import org.longwatch.model.Label;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Origin;
import org.longwatch.model.PlanningDefaults;
import org.longwatch.model.Radio;
import org.longwatch.model.RoutingRule;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorDefaults;
import org.longwatch.model.Target;
import org.longwatch.model.TargetDefaults;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getEnergyModel <em>Energy Model</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getSensorDefaults <em>Sensor Defaults</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getTargetDefaults <em>Target Defaults</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getBaseStations <em>Base Stations</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getSensors <em>Sensors</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getTargets <em>Targets</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getCoverage <em>Coverage</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getLinks <em>Links</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getWalls <em>Walls</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getFloorPlan <em>Floor Plan</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getRadio <em>Radio</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getDevices <em>Devices</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getLeastDelivery <em>Least Delivery</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getPlanning <em>Planning</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getRouting <em>Routing</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#isPredictLinks <em>Predict Links</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getDesign <em>Design</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getZones <em>Zones</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.NetworkImpl#getLabels <em>Labels</em>}</li>
 * </ul>
 *
 * @generated
 */
public class NetworkImpl extends MinimalEObjectImpl.Container implements Network {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOrigin() <em>Origin</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected Origin origin;

	/**
	 * The cached value of the '{@link #getEnergyModel() <em>Energy Model</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnergyModel()
	 * @generated
	 * @ordered
	 */
	protected EnergyModel energyModel;

	/**
	 * The cached value of the '{@link #getSensorDefaults() <em>Sensor Defaults</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensorDefaults()
	 * @generated
	 * @ordered
	 */
	protected SensorDefaults sensorDefaults;

	/**
	 * The cached value of the '{@link #getTargetDefaults() <em>Target Defaults</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetDefaults()
	 * @generated
	 * @ordered
	 */
	protected TargetDefaults targetDefaults;

	/**
	 * The cached value of the '{@link #getBaseStations() <em>Base Stations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseStations()
	 * @generated
	 * @ordered
	 */
	protected EList<BaseStation> baseStations;

	/**
	 * The cached value of the '{@link #getSensors() <em>Sensors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensors()
	 * @generated
	 * @ordered
	 */
	protected EList<Sensor> sensors;

	/**
	 * The cached value of the '{@link #getTargets() <em>Targets</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargets()
	 * @generated
	 * @ordered
	 */
	protected EList<Target> targets;

	/**
	 * The cached value of the '{@link #getCoverage() <em>Coverage</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoverage()
	 * @generated
	 * @ordered
	 */
	protected EList<Coverage> coverage;

	/**
	 * The cached value of the '{@link #getLinks() <em>Links</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinks()
	 * @generated
	 * @ordered
	 */
	protected EList<Link> links;

	/**
	 * The cached value of the '{@link #getWalls() <em>Walls</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWalls()
	 * @generated
	 * @ordered
	 */
	protected EList<Wall> walls;

	/**
	 * The cached value of the '{@link #getFloorPlan() <em>Floor Plan</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFloorPlan()
	 * @generated
	 * @ordered
	 */
	protected FloorPlan floorPlan;

	/**
	 * The cached value of the '{@link #getRadio() <em>Radio</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadio()
	 * @generated
	 * @ordered
	 */
	protected Radio radio;

	/**
	 * The cached value of the '{@link #getDevices() <em>Devices</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDevices()
	 * @generated
	 * @ordered
	 */
	protected EList<Device> devices;

	/**
	 * The default value of the '{@link #getLeastDelivery() <em>Least Delivery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastDelivery()
	 * @generated
	 * @ordered
	 */
	protected static final double LEAST_DELIVERY_EDEFAULT = 0.5;

	/**
	 * The cached value of the '{@link #getLeastDelivery() <em>Least Delivery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastDelivery()
	 * @generated
	 * @ordered
	 */
	protected double leastDelivery = LEAST_DELIVERY_EDEFAULT;

	/**
	 * This is true if the Least Delivery attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean leastDeliveryESet;

	/**
	 * The cached value of the '{@link #getPlanning() <em>Planning</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlanning()
	 * @generated
	 * @ordered
	 */
	protected PlanningDefaults planning;

	/**
	 * The default value of the '{@link #getRouting() <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRouting()
	 * @generated
	 * @ordered
	 */
	protected static final RoutingRule ROUTING_EDEFAULT = RoutingRule.PLANNED;

	/**
	 * The cached value of the '{@link #getRouting() <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRouting()
	 * @generated
	 * @ordered
	 */
	protected RoutingRule routing = ROUTING_EDEFAULT;

	/**
	 * This is true if the Routing attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean routingESet;

	/**
	 * The default value of the '{@link #isPredictLinks() <em>Predict Links</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPredictLinks()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PREDICT_LINKS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPredictLinks() <em>Predict Links</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPredictLinks()
	 * @generated
	 * @ordered
	 */
	protected boolean predictLinks = PREDICT_LINKS_EDEFAULT;

	/**
	 * This is true if the Predict Links attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean predictLinksESet;

	/**
	 * The cached value of the '{@link #getDesign() <em>Design</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDesign()
	 * @generated
	 * @ordered
	 */
	protected Design design;

	/**
	 * The cached value of the '{@link #getZones() <em>Zones</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZones()
	 * @generated
	 * @ordered
	 */
	protected EList<Zone> zones;

	/**
	 * The cached value of the '{@link #getLabels() <em>Labels</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabels()
	 * @generated
	 * @ordered
	 */
	protected EList<Label> labels;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NetworkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return LongwatchPackage.Literals.NETWORK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Origin getOrigin() {
		return origin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOrigin(Origin newOrigin, NotificationChain msgs) {
		Origin oldOrigin = origin;
		origin = newOrigin;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__ORIGIN, oldOrigin, newOrigin);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOrigin(Origin newOrigin) {
		if (newOrigin != origin) {
			NotificationChain msgs = null;
			if (origin != null)
				msgs = ((InternalEObject)origin).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__ORIGIN, null, msgs);
			if (newOrigin != null)
				msgs = ((InternalEObject)newOrigin).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__ORIGIN, null, msgs);
			msgs = basicSetOrigin(newOrigin, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__ORIGIN, newOrigin, newOrigin));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EnergyModel getEnergyModel() {
		return energyModel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetEnergyModel(EnergyModel newEnergyModel, NotificationChain msgs) {
		EnergyModel oldEnergyModel = energyModel;
		energyModel = newEnergyModel;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__ENERGY_MODEL, oldEnergyModel, newEnergyModel);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnergyModel(EnergyModel newEnergyModel) {
		if (newEnergyModel != energyModel) {
			NotificationChain msgs = null;
			if (energyModel != null)
				msgs = ((InternalEObject)energyModel).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__ENERGY_MODEL, null, msgs);
			if (newEnergyModel != null)
				msgs = ((InternalEObject)newEnergyModel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__ENERGY_MODEL, null, msgs);
			msgs = basicSetEnergyModel(newEnergyModel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__ENERGY_MODEL, newEnergyModel, newEnergyModel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SensorDefaults getSensorDefaults() {
		return sensorDefaults;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSensorDefaults(SensorDefaults newSensorDefaults, NotificationChain msgs) {
		SensorDefaults oldSensorDefaults = sensorDefaults;
		sensorDefaults = newSensorDefaults;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__SENSOR_DEFAULTS, oldSensorDefaults, newSensorDefaults);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSensorDefaults(SensorDefaults newSensorDefaults) {
		if (newSensorDefaults != sensorDefaults) {
			NotificationChain msgs = null;
			if (sensorDefaults != null)
				msgs = ((InternalEObject)sensorDefaults).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__SENSOR_DEFAULTS, null, msgs);
			if (newSensorDefaults != null)
				msgs = ((InternalEObject)newSensorDefaults).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__SENSOR_DEFAULTS, null, msgs);
			msgs = basicSetSensorDefaults(newSensorDefaults, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__SENSOR_DEFAULTS, newSensorDefaults, newSensorDefaults));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TargetDefaults getTargetDefaults() {
		return targetDefaults;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTargetDefaults(TargetDefaults newTargetDefaults, NotificationChain msgs) {
		TargetDefaults oldTargetDefaults = targetDefaults;
		targetDefaults = newTargetDefaults;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__TARGET_DEFAULTS, oldTargetDefaults, newTargetDefaults);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetDefaults(TargetDefaults newTargetDefaults) {
		if (newTargetDefaults != targetDefaults) {
			NotificationChain msgs = null;
			if (targetDefaults != null)
				msgs = ((InternalEObject)targetDefaults).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__TARGET_DEFAULTS, null, msgs);
			if (newTargetDefaults != null)
				msgs = ((InternalEObject)newTargetDefaults).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__TARGET_DEFAULTS, null, msgs);
			msgs = basicSetTargetDefaults(newTargetDefaults, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__TARGET_DEFAULTS, newTargetDefaults, newTargetDefaults));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<BaseStation> getBaseStations() {
		if (baseStations == null) {
			baseStations = new EObjectContainmentEList<BaseStation>(BaseStation.class, this, LongwatchPackage.NETWORK__BASE_STATIONS);
		}
		return baseStations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Sensor> getSensors() {
		if (sensors == null) {
			sensors = new EObjectContainmentEList<Sensor>(Sensor.class, this, LongwatchPackage.NETWORK__SENSORS);
		}
		return sensors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Target> getTargets() {
		if (targets == null) {
			targets = new EObjectContainmentEList<Target>(Target.class, this, LongwatchPackage.NETWORK__TARGETS);
		}
		return targets;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Coverage> getCoverage() {
		if (coverage == null) {
			coverage = new EObjectContainmentEList.Unsettable<Coverage>(Coverage.class, this, LongwatchPackage.NETWORK__COVERAGE);
		}
		return coverage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCoverage() {
		if (coverage != null) ((InternalEList.Unsettable<?>)coverage).unset();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCoverage() {
		return coverage != null && ((InternalEList.Unsettable<?>)coverage).isSet();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Link> getLinks() {
		if (links == null) {
			links = new EObjectContainmentEList.Unsettable<Link>(Link.class, this, LongwatchPackage.NETWORK__LINKS);
		}
		return links;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLinks() {
		if (links != null) ((InternalEList.Unsettable<?>)links).unset();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLinks() {
		return links != null && ((InternalEList.Unsettable<?>)links).isSet();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Wall> getWalls() {
		if (walls == null) {
			walls = new EObjectContainmentEList<Wall>(Wall.class, this, LongwatchPackage.NETWORK__WALLS);
		}
		return walls;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FloorPlan getFloorPlan() {
		return floorPlan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFloorPlan(FloorPlan newFloorPlan, NotificationChain msgs) {
		FloorPlan oldFloorPlan = floorPlan;
		floorPlan = newFloorPlan;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__FLOOR_PLAN, oldFloorPlan, newFloorPlan);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFloorPlan(FloorPlan newFloorPlan) {
		if (newFloorPlan != floorPlan) {
			NotificationChain msgs = null;
			if (floorPlan != null)
				msgs = ((InternalEObject)floorPlan).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__FLOOR_PLAN, null, msgs);
			if (newFloorPlan != null)
				msgs = ((InternalEObject)newFloorPlan).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__FLOOR_PLAN, null, msgs);
			msgs = basicSetFloorPlan(newFloorPlan, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__FLOOR_PLAN, newFloorPlan, newFloorPlan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Radio getRadio() {
		return radio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRadio(Radio newRadio, NotificationChain msgs) {
		Radio oldRadio = radio;
		radio = newRadio;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__RADIO, oldRadio, newRadio);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadio(Radio newRadio) {
		if (newRadio != radio) {
			NotificationChain msgs = null;
			if (radio != null)
				msgs = ((InternalEObject)radio).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__RADIO, null, msgs);
			if (newRadio != null)
				msgs = ((InternalEObject)newRadio).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__RADIO, null, msgs);
			msgs = basicSetRadio(newRadio, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__RADIO, newRadio, newRadio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Device> getDevices() {
		if (devices == null) {
			devices = new EObjectContainmentEList<Device>(Device.class, this, LongwatchPackage.NETWORK__DEVICES);
		}
		return devices;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLeastDelivery() {
		return leastDelivery;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeastDelivery(double newLeastDelivery) {
		double oldLeastDelivery = leastDelivery;
		leastDelivery = newLeastDelivery;
		boolean oldLeastDeliveryESet = leastDeliveryESet;
		leastDeliveryESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__LEAST_DELIVERY, oldLeastDelivery, leastDelivery, !oldLeastDeliveryESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLeastDelivery() {
		double oldLeastDelivery = leastDelivery;
		boolean oldLeastDeliveryESet = leastDeliveryESet;
		leastDelivery = LEAST_DELIVERY_EDEFAULT;
		leastDeliveryESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.NETWORK__LEAST_DELIVERY, oldLeastDelivery, LEAST_DELIVERY_EDEFAULT, oldLeastDeliveryESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLeastDelivery() {
		return leastDeliveryESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PlanningDefaults getPlanning() {
		return planning;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPlanning(PlanningDefaults newPlanning, NotificationChain msgs) {
		PlanningDefaults oldPlanning = planning;
		planning = newPlanning;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__PLANNING, oldPlanning, newPlanning);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlanning(PlanningDefaults newPlanning) {
		if (newPlanning != planning) {
			NotificationChain msgs = null;
			if (planning != null)
				msgs = ((InternalEObject)planning).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__PLANNING, null, msgs);
			if (newPlanning != null)
				msgs = ((InternalEObject)newPlanning).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__PLANNING, null, msgs);
			msgs = basicSetPlanning(newPlanning, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__PLANNING, newPlanning, newPlanning));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RoutingRule getRouting() {
		return routing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRouting(RoutingRule newRouting) {
		RoutingRule oldRouting = routing;
		routing = newRouting == null ? ROUTING_EDEFAULT : newRouting;
		boolean oldRoutingESet = routingESet;
		routingESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__ROUTING, oldRouting, routing, !oldRoutingESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRouting() {
		RoutingRule oldRouting = routing;
		boolean oldRoutingESet = routingESet;
		routing = ROUTING_EDEFAULT;
		routingESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.NETWORK__ROUTING, oldRouting, ROUTING_EDEFAULT, oldRoutingESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRouting() {
		return routingESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPredictLinks() {
		return predictLinks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPredictLinks(boolean newPredictLinks) {
		boolean oldPredictLinks = predictLinks;
		predictLinks = newPredictLinks;
		boolean oldPredictLinksESet = predictLinksESet;
		predictLinksESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__PREDICT_LINKS, oldPredictLinks, predictLinks, !oldPredictLinksESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPredictLinks() {
		boolean oldPredictLinks = predictLinks;
		boolean oldPredictLinksESet = predictLinksESet;
		predictLinks = PREDICT_LINKS_EDEFAULT;
		predictLinksESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.NETWORK__PREDICT_LINKS, oldPredictLinks, PREDICT_LINKS_EDEFAULT, oldPredictLinksESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPredictLinks() {
		return predictLinksESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Design getDesign() {
		return design;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDesign(Design newDesign, NotificationChain msgs) {
		Design oldDesign = design;
		design = newDesign;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__DESIGN, oldDesign, newDesign);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDesign(Design newDesign) {
		if (newDesign != design) {
			NotificationChain msgs = null;
			if (design != null)
				msgs = ((InternalEObject)design).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__DESIGN, null, msgs);
			if (newDesign != null)
				msgs = ((InternalEObject)newDesign).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.NETWORK__DESIGN, null, msgs);
			msgs = basicSetDesign(newDesign, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.NETWORK__DESIGN, newDesign, newDesign));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Zone> getZones() {
		if (zones == null) {
			zones = new EObjectContainmentEList<Zone>(Zone.class, this, LongwatchPackage.NETWORK__ZONES);
		}
		return zones;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Label> getLabels() {
		if (labels == null) {
			labels = new EObjectContainmentEList<Label>(Label.class, this, LongwatchPackage.NETWORK__LABELS);
		}
		return labels;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean followsRules(final DiagnosticChain diagnostics, final Map<Object, Object> context) {
		Diagnostic found = NetworkRules.check(this);
		if (diagnostics != null) diagnostics.addAll(found);
		return found.getChildren().isEmpty();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case LongwatchPackage.NETWORK__ORIGIN:
				return basicSetOrigin(null, msgs);
			case LongwatchPackage.NETWORK__ENERGY_MODEL:
				return basicSetEnergyModel(null, msgs);
			case LongwatchPackage.NETWORK__SENSOR_DEFAULTS:
				return basicSetSensorDefaults(null, msgs);
			case LongwatchPackage.NETWORK__TARGET_DEFAULTS:
				return basicSetTargetDefaults(null, msgs);
			case LongwatchPackage.NETWORK__BASE_STATIONS:
				return ((InternalEList<?>)getBaseStations()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__SENSORS:
				return ((InternalEList<?>)getSensors()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__TARGETS:
				return ((InternalEList<?>)getTargets()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__COVERAGE:
				return ((InternalEList<?>)getCoverage()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__LINKS:
				return ((InternalEList<?>)getLinks()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__WALLS:
				return ((InternalEList<?>)getWalls()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__FLOOR_PLAN:
				return basicSetFloorPlan(null, msgs);
			case LongwatchPackage.NETWORK__RADIO:
				return basicSetRadio(null, msgs);
			case LongwatchPackage.NETWORK__DEVICES:
				return ((InternalEList<?>)getDevices()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__PLANNING:
				return basicSetPlanning(null, msgs);
			case LongwatchPackage.NETWORK__DESIGN:
				return basicSetDesign(null, msgs);
			case LongwatchPackage.NETWORK__ZONES:
				return ((InternalEList<?>)getZones()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.NETWORK__LABELS:
				return ((InternalEList<?>)getLabels()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case LongwatchPackage.NETWORK__NAME:
				return getName();
			case LongwatchPackage.NETWORK__ORIGIN:
				return getOrigin();
			case LongwatchPackage.NETWORK__ENERGY_MODEL:
				return getEnergyModel();
			case LongwatchPackage.NETWORK__SENSOR_DEFAULTS:
				return getSensorDefaults();
			case LongwatchPackage.NETWORK__TARGET_DEFAULTS:
				return getTargetDefaults();
			case LongwatchPackage.NETWORK__BASE_STATIONS:
				return getBaseStations();
			case LongwatchPackage.NETWORK__SENSORS:
				return getSensors();
			case LongwatchPackage.NETWORK__TARGETS:
				return getTargets();
			case LongwatchPackage.NETWORK__COVERAGE:
				return getCoverage();
			case LongwatchPackage.NETWORK__LINKS:
				return getLinks();
			case LongwatchPackage.NETWORK__WALLS:
				return getWalls();
			case LongwatchPackage.NETWORK__FLOOR_PLAN:
				return getFloorPlan();
			case LongwatchPackage.NETWORK__RADIO:
				return getRadio();
			case LongwatchPackage.NETWORK__DEVICES:
				return getDevices();
			case LongwatchPackage.NETWORK__LEAST_DELIVERY:
				return getLeastDelivery();
			case LongwatchPackage.NETWORK__PLANNING:
				return getPlanning();
			case LongwatchPackage.NETWORK__ROUTING:
				return getRouting();
			case LongwatchPackage.NETWORK__PREDICT_LINKS:
				return isPredictLinks();
			case LongwatchPackage.NETWORK__DESIGN:
				return getDesign();
			case LongwatchPackage.NETWORK__ZONES:
				return getZones();
			case LongwatchPackage.NETWORK__LABELS:
				return getLabels();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case LongwatchPackage.NETWORK__NAME:
				setName((String)newValue);
				return;
			case LongwatchPackage.NETWORK__ORIGIN:
				setOrigin((Origin)newValue);
				return;
			case LongwatchPackage.NETWORK__ENERGY_MODEL:
				setEnergyModel((EnergyModel)newValue);
				return;
			case LongwatchPackage.NETWORK__SENSOR_DEFAULTS:
				setSensorDefaults((SensorDefaults)newValue);
				return;
			case LongwatchPackage.NETWORK__TARGET_DEFAULTS:
				setTargetDefaults((TargetDefaults)newValue);
				return;
			case LongwatchPackage.NETWORK__BASE_STATIONS:
				getBaseStations().clear();
				getBaseStations().addAll((Collection<? extends BaseStation>)newValue);
				return;
			case LongwatchPackage.NETWORK__SENSORS:
				getSensors().clear();
				getSensors().addAll((Collection<? extends Sensor>)newValue);
				return;
			case LongwatchPackage.NETWORK__TARGETS:
				getTargets().clear();
				getTargets().addAll((Collection<? extends Target>)newValue);
				return;
			case LongwatchPackage.NETWORK__COVERAGE:
				getCoverage().clear();
				getCoverage().addAll((Collection<? extends Coverage>)newValue);
				return;
			case LongwatchPackage.NETWORK__LINKS:
				getLinks().clear();
				getLinks().addAll((Collection<? extends Link>)newValue);
				return;
			case LongwatchPackage.NETWORK__WALLS:
				getWalls().clear();
				getWalls().addAll((Collection<? extends Wall>)newValue);
				return;
			case LongwatchPackage.NETWORK__FLOOR_PLAN:
				setFloorPlan((FloorPlan)newValue);
				return;
			case LongwatchPackage.NETWORK__RADIO:
				setRadio((Radio)newValue);
				return;
			case LongwatchPackage.NETWORK__DEVICES:
				getDevices().clear();
				getDevices().addAll((Collection<? extends Device>)newValue);
				return;
			case LongwatchPackage.NETWORK__LEAST_DELIVERY:
				setLeastDelivery((Double)newValue);
				return;
			case LongwatchPackage.NETWORK__PLANNING:
				setPlanning((PlanningDefaults)newValue);
				return;
			case LongwatchPackage.NETWORK__ROUTING:
				setRouting((RoutingRule)newValue);
				return;
			case LongwatchPackage.NETWORK__PREDICT_LINKS:
				setPredictLinks((Boolean)newValue);
				return;
			case LongwatchPackage.NETWORK__DESIGN:
				setDesign((Design)newValue);
				return;
			case LongwatchPackage.NETWORK__ZONES:
				getZones().clear();
				getZones().addAll((Collection<? extends Zone>)newValue);
				return;
			case LongwatchPackage.NETWORK__LABELS:
				getLabels().clear();
				getLabels().addAll((Collection<? extends Label>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case LongwatchPackage.NETWORK__NAME:
				setName(NAME_EDEFAULT);
				return;
			case LongwatchPackage.NETWORK__ORIGIN:
				setOrigin((Origin)null);
				return;
			case LongwatchPackage.NETWORK__ENERGY_MODEL:
				setEnergyModel((EnergyModel)null);
				return;
			case LongwatchPackage.NETWORK__SENSOR_DEFAULTS:
				setSensorDefaults((SensorDefaults)null);
				return;
			case LongwatchPackage.NETWORK__TARGET_DEFAULTS:
				setTargetDefaults((TargetDefaults)null);
				return;
			case LongwatchPackage.NETWORK__BASE_STATIONS:
				getBaseStations().clear();
				return;
			case LongwatchPackage.NETWORK__SENSORS:
				getSensors().clear();
				return;
			case LongwatchPackage.NETWORK__TARGETS:
				getTargets().clear();
				return;
			case LongwatchPackage.NETWORK__COVERAGE:
				unsetCoverage();
				return;
			case LongwatchPackage.NETWORK__LINKS:
				unsetLinks();
				return;
			case LongwatchPackage.NETWORK__WALLS:
				getWalls().clear();
				return;
			case LongwatchPackage.NETWORK__FLOOR_PLAN:
				setFloorPlan((FloorPlan)null);
				return;
			case LongwatchPackage.NETWORK__RADIO:
				setRadio((Radio)null);
				return;
			case LongwatchPackage.NETWORK__DEVICES:
				getDevices().clear();
				return;
			case LongwatchPackage.NETWORK__LEAST_DELIVERY:
				unsetLeastDelivery();
				return;
			case LongwatchPackage.NETWORK__PLANNING:
				setPlanning((PlanningDefaults)null);
				return;
			case LongwatchPackage.NETWORK__ROUTING:
				unsetRouting();
				return;
			case LongwatchPackage.NETWORK__PREDICT_LINKS:
				unsetPredictLinks();
				return;
			case LongwatchPackage.NETWORK__DESIGN:
				setDesign((Design)null);
				return;
			case LongwatchPackage.NETWORK__ZONES:
				getZones().clear();
				return;
			case LongwatchPackage.NETWORK__LABELS:
				getLabels().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case LongwatchPackage.NETWORK__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case LongwatchPackage.NETWORK__ORIGIN:
				return origin != null;
			case LongwatchPackage.NETWORK__ENERGY_MODEL:
				return energyModel != null;
			case LongwatchPackage.NETWORK__SENSOR_DEFAULTS:
				return sensorDefaults != null;
			case LongwatchPackage.NETWORK__TARGET_DEFAULTS:
				return targetDefaults != null;
			case LongwatchPackage.NETWORK__BASE_STATIONS:
				return baseStations != null && !baseStations.isEmpty();
			case LongwatchPackage.NETWORK__SENSORS:
				return sensors != null && !sensors.isEmpty();
			case LongwatchPackage.NETWORK__TARGETS:
				return targets != null && !targets.isEmpty();
			case LongwatchPackage.NETWORK__COVERAGE:
				return isSetCoverage();
			case LongwatchPackage.NETWORK__LINKS:
				return isSetLinks();
			case LongwatchPackage.NETWORK__WALLS:
				return walls != null && !walls.isEmpty();
			case LongwatchPackage.NETWORK__FLOOR_PLAN:
				return floorPlan != null;
			case LongwatchPackage.NETWORK__RADIO:
				return radio != null;
			case LongwatchPackage.NETWORK__DEVICES:
				return devices != null && !devices.isEmpty();
			case LongwatchPackage.NETWORK__LEAST_DELIVERY:
				return isSetLeastDelivery();
			case LongwatchPackage.NETWORK__PLANNING:
				return planning != null;
			case LongwatchPackage.NETWORK__ROUTING:
				return isSetRouting();
			case LongwatchPackage.NETWORK__PREDICT_LINKS:
				return isSetPredictLinks();
			case LongwatchPackage.NETWORK__DESIGN:
				return design != null;
			case LongwatchPackage.NETWORK__ZONES:
				return zones != null && !zones.isEmpty();
			case LongwatchPackage.NETWORK__LABELS:
				return labels != null && !labels.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	@SuppressWarnings("unchecked")
	public Object eInvoke(int operationID, EList<?> arguments) throws InvocationTargetException {
		switch (operationID) {
			case LongwatchPackage.NETWORK___FOLLOWS_RULES__DIAGNOSTICCHAIN_MAP:
				return followsRules((DiagnosticChain)arguments.get(0), (Map<Object, Object>)arguments.get(1));
		}
		return super.eInvoke(operationID, arguments);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", leastDelivery: ");
		if (leastDeliveryESet) result.append(leastDelivery); else result.append("<unset>");
		result.append(", routing: ");
		if (routingESet) result.append(routing); else result.append("<unset>");
		result.append(", predictLinks: ");
		if (predictLinksESet) result.append(predictLinks); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //NetworkImpl
