/**
 */
package org.longwatch.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each operation of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.longwatch.model.LongwatchFactory
 * @model kind="package"
 * @generated
 */
public interface LongwatchPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:longwatch:model:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "longwatch";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	LongwatchPackage eINSTANCE = org.longwatch.model.internal.impl.LongwatchPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.NetworkImpl <em>Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.NetworkImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getNetwork()
	 * @generated
	 */
	int NETWORK = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__NAME = 0;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__ORIGIN = 1;

	/**
	 * The feature id for the '<em><b>Energy Model</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__ENERGY_MODEL = 2;

	/**
	 * The feature id for the '<em><b>Sensor Defaults</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__SENSOR_DEFAULTS = 3;

	/**
	 * The feature id for the '<em><b>Target Defaults</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__TARGET_DEFAULTS = 4;

	/**
	 * The feature id for the '<em><b>Base Stations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__BASE_STATIONS = 5;

	/**
	 * The feature id for the '<em><b>Sensors</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__SENSORS = 6;

	/**
	 * The feature id for the '<em><b>Targets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__TARGETS = 7;

	/**
	 * The feature id for the '<em><b>Coverage</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__COVERAGE = 8;

	/**
	 * The feature id for the '<em><b>Links</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__LINKS = 9;

	/**
	 * The feature id for the '<em><b>Walls</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__WALLS = 10;

	/**
	 * The feature id for the '<em><b>Floor Plan</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__FLOOR_PLAN = 11;

	/**
	 * The feature id for the '<em><b>Radio</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__RADIO = 12;

	/**
	 * The feature id for the '<em><b>Devices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__DEVICES = 13;

	/**
	 * The feature id for the '<em><b>Least Delivery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__LEAST_DELIVERY = 14;

	/**
	 * The feature id for the '<em><b>Planning</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__PLANNING = 15;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__ROUTING = 16;

	/**
	 * The feature id for the '<em><b>Predict Links</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__PREDICT_LINKS = 17;

	/**
	 * The feature id for the '<em><b>Design</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__DESIGN = 18;

	/**
	 * The feature id for the '<em><b>Zones</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__ZONES = 19;

	/**
	 * The feature id for the '<em><b>Labels</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__LABELS = 20;

	/**
	 * The number of structural features of the '<em>Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_FEATURE_COUNT = 21;

	/**
	 * The operation id for the '<em>Follows Rules</em>' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK___FOLLOWS_RULES__DIAGNOSTICCHAIN_MAP = 0;

	/**
	 * The number of operations of the '<em>Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_OPERATION_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.OriginImpl <em>Origin</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.OriginImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getOrigin()
	 * @generated
	 */
	int ORIGIN = 1;

	/**
	 * The feature id for the '<em><b>Lat</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIGIN__LAT = 0;

	/**
	 * The feature id for the '<em><b>Lon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIGIN__LON = 1;

	/**
	 * The number of structural features of the '<em>Origin</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIGIN_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Origin</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIGIN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.EnergyModelImpl <em>Energy Model</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.EnergyModelImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getEnergyModel()
	 * @generated
	 */
	int ENERGY_MODEL = 2;

	/**
	 * The feature id for the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL__SENSE = 0;

	/**
	 * The feature id for the '<em><b>Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL__RECEIVE = 1;

	/**
	 * The feature id for the '<em><b>Transmit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL__TRANSMIT = 2;

	/**
	 * The feature id for the '<em><b>Amplifier</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL__AMPLIFIER = 3;

	/**
	 * The feature id for the '<em><b>Exponent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL__EXPONENT = 4;

	/**
	 * The feature id for the '<em><b>Adjustable Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL__ADJUSTABLE_RANGE = 5;

	/**
	 * The number of structural features of the '<em>Energy Model</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Energy Model</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_MODEL_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.NodeImpl <em>Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.NodeImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getNode()
	 * @generated
	 */
	int NODE = 3;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__ID = 0;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__X = 1;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__Y = 2;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__Z = 3;

	/**
	 * The number of structural features of the '<em>Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.SensorSettingsImpl <em>Sensor Settings</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.SensorSettingsImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensorSettings()
	 * @generated
	 */
	int SENSOR_SETTINGS = 4;

	/**
	 * The feature id for the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__ENERGY = 0;

	/**
	 * The feature id for the '<em><b>Sensing Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__SENSING_RANGE = 1;

	/**
	 * The feature id for the '<em><b>Radio Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__RADIO_RANGE = 2;

	/**
	 * The feature id for the '<em><b>K</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__K = 3;

	/**
	 * The feature id for the '<em><b>Idle Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__IDLE_POWER = 4;

	/**
	 * The feature id for the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__HEADING = 5;

	/**
	 * The feature id for the '<em><b>Field Of View</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__FIELD_OF_VIEW = 6;

	/**
	 * The feature id for the '<em><b>Enabled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__ENABLED = 7;

	/**
	 * The feature id for the '<em><b>Relays</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__RELAYS = 8;

	/**
	 * The feature id for the '<em><b>Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__DEVICE = 9;

	/**
	 * The feature id for the '<em><b>Cell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__CELL = 10;

	/**
	 * The feature id for the '<em><b>Full Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__FULL_ENERGY = 11;

	/**
	 * The feature id for the '<em><b>Watch Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__WATCH_POWER = 12;

	/**
	 * The feature id for the '<em><b>Steerable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__STEERABLE = 13;

	/**
	 * The feature id for the '<em><b>Held Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS__HELD_BACK = 14;

	/**
	 * The number of structural features of the '<em>Sensor Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS_FEATURE_COUNT = 15;

	/**
	 * The number of operations of the '<em>Sensor Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_SETTINGS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.TargetSettingsImpl <em>Target Settings</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.TargetSettingsImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTargetSettings()
	 * @generated
	 */
	int TARGET_SETTINGS = 5;

	/**
	 * The feature id for the '<em><b>H</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_SETTINGS__H = 0;

	/**
	 * The feature id for the '<em><b>Data Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_SETTINGS__DATA_RATE = 1;

	/**
	 * The feature id for the '<em><b>Interval</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_SETTINGS__INTERVAL = 2;

	/**
	 * The number of structural features of the '<em>Target Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_SETTINGS_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Target Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_SETTINGS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.SensorDefaultsImpl <em>Sensor Defaults</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.SensorDefaultsImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensorDefaults()
	 * @generated
	 */
	int SENSOR_DEFAULTS = 6;

	/**
	 * The feature id for the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__ENERGY = SENSOR_SETTINGS__ENERGY;

	/**
	 * The feature id for the '<em><b>Sensing Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__SENSING_RANGE = SENSOR_SETTINGS__SENSING_RANGE;

	/**
	 * The feature id for the '<em><b>Radio Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__RADIO_RANGE = SENSOR_SETTINGS__RADIO_RANGE;

	/**
	 * The feature id for the '<em><b>K</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__K = SENSOR_SETTINGS__K;

	/**
	 * The feature id for the '<em><b>Idle Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__IDLE_POWER = SENSOR_SETTINGS__IDLE_POWER;

	/**
	 * The feature id for the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__HEADING = SENSOR_SETTINGS__HEADING;

	/**
	 * The feature id for the '<em><b>Field Of View</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__FIELD_OF_VIEW = SENSOR_SETTINGS__FIELD_OF_VIEW;

	/**
	 * The feature id for the '<em><b>Enabled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__ENABLED = SENSOR_SETTINGS__ENABLED;

	/**
	 * The feature id for the '<em><b>Relays</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__RELAYS = SENSOR_SETTINGS__RELAYS;

	/**
	 * The feature id for the '<em><b>Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__DEVICE = SENSOR_SETTINGS__DEVICE;

	/**
	 * The feature id for the '<em><b>Cell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__CELL = SENSOR_SETTINGS__CELL;

	/**
	 * The feature id for the '<em><b>Full Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__FULL_ENERGY = SENSOR_SETTINGS__FULL_ENERGY;

	/**
	 * The feature id for the '<em><b>Watch Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__WATCH_POWER = SENSOR_SETTINGS__WATCH_POWER;

	/**
	 * The feature id for the '<em><b>Steerable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__STEERABLE = SENSOR_SETTINGS__STEERABLE;

	/**
	 * The feature id for the '<em><b>Held Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__HELD_BACK = SENSOR_SETTINGS__HELD_BACK;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS__Z = SENSOR_SETTINGS_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Sensor Defaults</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS_FEATURE_COUNT = SENSOR_SETTINGS_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Sensor Defaults</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_DEFAULTS_OPERATION_COUNT = SENSOR_SETTINGS_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.TargetDefaultsImpl <em>Target Defaults</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.TargetDefaultsImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTargetDefaults()
	 * @generated
	 */
	int TARGET_DEFAULTS = 7;

	/**
	 * The feature id for the '<em><b>H</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_DEFAULTS__H = TARGET_SETTINGS__H;

	/**
	 * The feature id for the '<em><b>Data Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_DEFAULTS__DATA_RATE = TARGET_SETTINGS__DATA_RATE;

	/**
	 * The feature id for the '<em><b>Interval</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_DEFAULTS__INTERVAL = TARGET_SETTINGS__INTERVAL;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_DEFAULTS__Z = TARGET_SETTINGS_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Target Defaults</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_DEFAULTS_FEATURE_COUNT = TARGET_SETTINGS_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Target Defaults</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_DEFAULTS_OPERATION_COUNT = TARGET_SETTINGS_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.BaseStationImpl <em>Base Station</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.BaseStationImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getBaseStation()
	 * @generated
	 */
	int BASE_STATION = 8;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__Z = NODE__Z;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__NOTE = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__DEVICE = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__COLUMNS = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Part</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__PART = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION__COST = NODE_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Base Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION_FEATURE_COUNT = NODE_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Base Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_STATION_OPERATION_COUNT = NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.SensorImpl <em>Sensor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.SensorImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensor()
	 * @generated
	 */
	int SENSOR = 9;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__Z = NODE__Z;

	/**
	 * The feature id for the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__ENERGY = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Sensing Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__SENSING_RANGE = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Radio Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__RADIO_RANGE = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>K</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__K = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Idle Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__IDLE_POWER = NODE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__HEADING = NODE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Field Of View</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__FIELD_OF_VIEW = NODE_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Enabled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__ENABLED = NODE_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Relays</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__RELAYS = NODE_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__DEVICE = NODE_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Cell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__CELL = NODE_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Full Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__FULL_ENERGY = NODE_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Watch Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__WATCH_POWER = NODE_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Steerable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__STEERABLE = NODE_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Held Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__HELD_BACK = NODE_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__NOTE = NODE_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__COLUMNS = NODE_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Part</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__PART = NODE_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__COST = NODE_FEATURE_COUNT + 18;

	/**
	 * The number of structural features of the '<em>Sensor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_FEATURE_COUNT = NODE_FEATURE_COUNT + 19;

	/**
	 * The number of operations of the '<em>Sensor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_OPERATION_COUNT = NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.TargetImpl <em>Target</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.TargetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTarget()
	 * @generated
	 */
	int TARGET = 10;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__Z = NODE__Z;

	/**
	 * The feature id for the '<em><b>H</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__H = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Data Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__DATA_RATE = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Interval</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__INTERVAL = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__NOTE = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Sensor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__SENSOR = NODE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__COLUMNS = NODE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Zone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET__ZONE = NODE_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Target</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_FEATURE_COUNT = NODE_FEATURE_COUNT + 7;

	/**
	 * The number of operations of the '<em>Target</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TARGET_OPERATION_COUNT = NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.CoverageImpl <em>Coverage</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.CoverageImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCoverage()
	 * @generated
	 */
	int COVERAGE = 11;

	/**
	 * The feature id for the '<em><b>Sensor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COVERAGE__SENSOR = 0;

	/**
	 * The feature id for the '<em><b>Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COVERAGE__TARGET = 1;

	/**
	 * The number of structural features of the '<em>Coverage</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COVERAGE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Coverage</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COVERAGE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.LinkImpl <em>Link</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.LinkImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getLink()
	 * @generated
	 */
	int LINK = 12;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__FROM = 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__TO = 1;

	/**
	 * The feature id for the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__COST = 2;

	/**
	 * The feature id for the '<em><b>Delivery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__DELIVERY = 3;

	/**
	 * The feature id for the '<em><b>Rssi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__RSSI = 4;

	/**
	 * The number of structural features of the '<em>Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.WallImpl <em>Wall</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.WallImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getWall()
	 * @generated
	 */
	int WALL = 13;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__ID = 0;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__POINTS = 1;

	/**
	 * The feature id for the '<em><b>Blocks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__BLOCKS = 2;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__LOSS = 3;

	/**
	 * The feature id for the '<em><b>Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL__MATERIAL = 4;

	/**
	 * The number of structural features of the '<em>Wall</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Wall</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PointImpl <em>Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PointImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPoint()
	 * @generated
	 */
	int POINT = 14;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINT__X = 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINT__Y = 1;

	/**
	 * The number of structural features of the '<em>Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINT_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.FloorPlanImpl <em>Floor Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.FloorPlanImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getFloorPlan()
	 * @generated
	 */
	int FLOOR_PLAN = 15;

	/**
	 * The feature id for the '<em><b>Image</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__IMAGE = 0;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__X = 1;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__Y = 2;

	/**
	 * The feature id for the '<em><b>Metres Per Pixel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN__METRES_PER_PIXEL = 3;

	/**
	 * The number of structural features of the '<em>Floor Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Floor Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLOOR_PLAN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PlanImpl <em>Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PlanImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPlan()
	 * @generated
	 */
	int PLAN = 16;

	/**
	 * The feature id for the '<em><b>Network Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__NETWORK_NAME = 0;

	/**
	 * The feature id for the '<em><b>Network Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__NETWORK_FINGERPRINT = 1;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__METHOD = 2;

	/**
	 * The feature id for the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__SOLVER = 3;

	/**
	 * The feature id for the '<em><b>Lifetime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__LIFETIME = 4;

	/**
	 * The feature id for the '<em><b>Horizon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__HORIZON = 5;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__RESERVE = 6;

	/**
	 * The feature id for the '<em><b>Rounds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__ROUNDS = 7;

	/**
	 * The feature id for the '<em><b>Watches</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__WATCHES = 8;

	/**
	 * The feature id for the '<em><b>Routes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__ROUTES = 9;

	/**
	 * The feature id for the '<em><b>Certificate</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__CERTIFICATE = 10;

	/**
	 * The feature id for the '<em><b>Most Sessions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__MOST_SESSIONS = 11;

	/**
	 * The number of structural features of the '<em>Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN_FEATURE_COUNT = 12;

	/**
	 * The number of operations of the '<em>Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.DutyImpl <em>Duty</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.DutyImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDuty()
	 * @generated
	 */
	int DUTY = 17;

	/**
	 * The feature id for the '<em><b>Sensor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__SENSOR = 0;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__START = 1;

	/**
	 * The feature id for the '<em><b>End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__END = 2;

	/**
	 * The number of structural features of the '<em>Duty</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Duty</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.WatchImpl <em>Watch</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.WatchImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getWatch()
	 * @generated
	 */
	int WATCH = 18;

	/**
	 * The feature id for the '<em><b>Sensor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATCH__SENSOR = DUTY__SENSOR;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATCH__START = DUTY__START;

	/**
	 * The feature id for the '<em><b>End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATCH__END = DUTY__END;

	/**
	 * The feature id for the '<em><b>Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATCH__TARGET = DUTY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATCH__HEADING = DUTY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Watch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATCH_FEATURE_COUNT = DUTY_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Watch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATCH_OPERATION_COUNT = DUTY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.RouteImpl <em>Route</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.RouteImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getRoute()
	 * @generated
	 */
	int ROUTE = 19;

	/**
	 * The feature id for the '<em><b>Sensor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__SENSOR = DUTY__SENSOR;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__START = DUTY__START;

	/**
	 * The feature id for the '<em><b>End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__END = DUTY__END;

	/**
	 * The feature id for the '<em><b>Next</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__NEXT = DUTY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__POWER = DUTY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Spreading Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__SPREADING_FACTOR = DUTY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Route</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE_FEATURE_COUNT = DUTY_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Route</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE_OPERATION_COUNT = DUTY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.CertificateImpl <em>Certificate</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.CertificateImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCertificate()
	 * @generated
	 */
	int CERTIFICATE = 20;

	/**
	 * The feature id for the '<em><b>Upper Bound</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFICATE__UPPER_BOUND = 0;

	/**
	 * The feature id for the '<em><b>Energy Prices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFICATE__ENERGY_PRICES = 1;

	/**
	 * The number of structural features of the '<em>Certificate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFICATE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Certificate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFICATE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.EnergyPriceImpl <em>Energy Price</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.EnergyPriceImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getEnergyPrice()
	 * @generated
	 */
	int ENERGY_PRICE = 21;

	/**
	 * The feature id for the '<em><b>Sensor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_PRICE__SENSOR = 0;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_PRICE__PRICE = 1;

	/**
	 * The number of structural features of the '<em>Energy Price</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_PRICE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Energy Price</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENERGY_PRICE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.NotedImpl <em>Noted</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.NotedImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getNoted()
	 * @generated
	 */
	int NOTED = 22;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NOTED__NOTE = 0;

	/**
	 * The number of structural features of the '<em>Noted</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NOTED_FEATURE_COUNT = 1;

	/**
	 * The number of operations of the '<em>Noted</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NOTED_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.RadioImpl <em>Radio</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.RadioImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getRadio()
	 * @generated
	 */
	int RADIO = 23;

	/**
	 * The feature id for the '<em><b>Bit Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__BIT_RATE = 0;

	/**
	 * The feature id for the '<em><b>Payload Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__PAYLOAD_BYTES = 1;

	/**
	 * The feature id for the '<em><b>Overhead Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__OVERHEAD_BYTES = 2;

	/**
	 * The feature id for the '<em><b>Ack Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__ACK_BYTES = 3;

	/**
	 * The feature id for the '<em><b>Tries</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__TRIES = 4;

	/**
	 * The feature id for the '<em><b>Before Send</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__BEFORE_SEND = 5;

	/**
	 * The feature id for the '<em><b>Before Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__BEFORE_RECEIVE = 6;

	/**
	 * The feature id for the '<em><b>Turnaround</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__TURNAROUND = 7;

	/**
	 * The feature id for the '<em><b>Ack Wait</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__ACK_WAIT = 8;

	/**
	 * The feature id for the '<em><b>Loss At1m</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__LOSS_AT1M = 9;

	/**
	 * The feature id for the '<em><b>Loss Exponent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__LOSS_EXPONENT = 10;

	/**
	 * The feature id for the '<em><b>Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__SPREAD = 11;

	/**
	 * The feature id for the '<em><b>Highest Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__HIGHEST_POWER = 12;

	/**
	 * The feature id for the '<em><b>Margin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__MARGIN = 13;

	/**
	 * The feature id for the '<em><b>Duty Cycle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__DUTY_CYCLE = 14;

	/**
	 * The feature id for the '<em><b>Lora</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__LORA = 15;

	/**
	 * The feature id for the '<em><b>Tsch</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO__TSCH = 16;

	/**
	 * The number of structural features of the '<em>Radio</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO_FEATURE_COUNT = 17;

	/**
	 * The number of operations of the '<em>Radio</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADIO_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.DeviceImpl <em>Device</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.DeviceImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDevice()
	 * @generated
	 */
	int DEVICE = 24;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__ID = 0;

	/**
	 * The feature id for the '<em><b>Voltage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__VOLTAGE = 1;

	/**
	 * The feature id for the '<em><b>Sleep Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__SLEEP_CURRENT = 2;

	/**
	 * The feature id for the '<em><b>Receive Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__RECEIVE_CURRENT = 3;

	/**
	 * The feature id for the '<em><b>Listening</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__LISTENING = 4;

	/**
	 * The feature id for the '<em><b>Sensitivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__SENSITIVITY = 5;

	/**
	 * The feature id for the '<em><b>Sample Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__SAMPLE_CHARGE = 6;

	/**
	 * The feature id for the '<em><b>Levels</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__LEVELS = 7;

	/**
	 * The feature id for the '<em><b>Wake Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__WAKE_CHARGE = 8;

	/**
	 * The feature id for the '<em><b>Frame Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__FRAME_CHARGE = 9;

	/**
	 * The number of structural features of the '<em>Device</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_FEATURE_COUNT = 10;

	/**
	 * The number of operations of the '<em>Device</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PowerLevelImpl <em>Power Level</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PowerLevelImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPowerLevel()
	 * @generated
	 */
	int POWER_LEVEL = 25;

	/**
	 * The feature id for the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POWER_LEVEL__POWER = 0;

	/**
	 * The feature id for the '<em><b>Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POWER_LEVEL__CURRENT = 1;

	/**
	 * The number of structural features of the '<em>Power Level</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POWER_LEVEL_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Power Level</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POWER_LEVEL_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PlanningDefaultsImpl <em>Planning Defaults</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PlanningDefaultsImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPlanningDefaults()
	 * @generated
	 */
	int PLANNING_DEFAULTS = 26;

	/**
	 * The feature id for the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANNING_DEFAULTS__RESERVE = 0;

	/**
	 * The feature id for the '<em><b>Horizon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANNING_DEFAULTS__HORIZON = 1;

	/**
	 * The feature id for the '<em><b>Rounds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANNING_DEFAULTS__ROUNDS = 2;

	/**
	 * The number of structural features of the '<em>Planning Defaults</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANNING_DEFAULTS_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Planning Defaults</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANNING_DEFAULTS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PresetsImpl <em>Presets</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PresetsImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPresets()
	 * @generated
	 */
	int PRESETS = 27;

	/**
	 * The feature id for the '<em><b>Protocols</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS__PROTOCOLS = 0;

	/**
	 * The feature id for the '<em><b>Listening</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS__LISTENING = 1;

	/**
	 * The feature id for the '<em><b>Devices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS__DEVICES = 2;

	/**
	 * The feature id for the '<em><b>Cells</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS__CELLS = 3;

	/**
	 * The feature id for the '<em><b>Walls</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS__WALLS = 4;

	/**
	 * The feature id for the '<em><b>Sensing</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS__SENSING = 5;

	/**
	 * The number of structural features of the '<em>Presets</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Presets</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESETS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PresetImpl <em>Preset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PresetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPreset()
	 * @generated
	 */
	int PRESET = 28;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESET__ID = 0;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESET__DESCRIPTION = 1;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESET__SOURCE = 2;

	/**
	 * The number of structural features of the '<em>Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESET_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRESET_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.ProtocolPresetImpl <em>Protocol Preset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.ProtocolPresetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getProtocolPreset()
	 * @generated
	 */
	int PROTOCOL_PRESET = 29;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROTOCOL_PRESET__ID = PRESET__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROTOCOL_PRESET__DESCRIPTION = PRESET__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROTOCOL_PRESET__SOURCE = PRESET__SOURCE;

	/**
	 * The feature id for the '<em><b>Radio</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROTOCOL_PRESET__RADIO = PRESET_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Relays</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROTOCOL_PRESET__RELAYS = PRESET_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Protocol Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROTOCOL_PRESET_FEATURE_COUNT = PRESET_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Protocol Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROTOCOL_PRESET_OPERATION_COUNT = PRESET_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.ListeningPresetImpl <em>Listening Preset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.ListeningPresetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getListeningPreset()
	 * @generated
	 */
	int LISTENING_PRESET = 30;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__ID = PRESET__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__DESCRIPTION = PRESET__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__SOURCE = PRESET__SOURCE;

	/**
	 * The feature id for the '<em><b>Listening</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__LISTENING = PRESET_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Protocol</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__PROTOCOL = PRESET_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Relays</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__RELAYS = PRESET_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__ROUTING = PRESET_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Tsch</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__TSCH = PRESET_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Poll Interval</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET__POLL_INTERVAL = PRESET_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Listening Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET_FEATURE_COUNT = PRESET_FEATURE_COUNT + 6;

	/**
	 * The number of operations of the '<em>Listening Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LISTENING_PRESET_OPERATION_COUNT = PRESET_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.DevicePresetImpl <em>Device Preset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.DevicePresetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDevicePreset()
	 * @generated
	 */
	int DEVICE_PRESET = 31;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_PRESET__ID = PRESET__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_PRESET__DESCRIPTION = PRESET__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_PRESET__SOURCE = PRESET__SOURCE;

	/**
	 * The feature id for the '<em><b>Protocols</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_PRESET__PROTOCOLS = PRESET_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Device</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_PRESET__DEVICE = PRESET_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Device Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_PRESET_FEATURE_COUNT = PRESET_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Device Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_PRESET_OPERATION_COUNT = PRESET_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.CellPresetImpl <em>Cell Preset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.CellPresetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCellPreset()
	 * @generated
	 */
	int CELL_PRESET = 32;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET__ID = PRESET__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET__DESCRIPTION = PRESET__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET__SOURCE = PRESET__SOURCE;

	/**
	 * The feature id for the '<em><b>Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET__CAPACITY = PRESET_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Voltage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET__VOLTAGE = PRESET_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Self Discharge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET__SELF_DISCHARGE = PRESET_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Shelf Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET__SHELF_LIFE = PRESET_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Cell Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET_FEATURE_COUNT = PRESET_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Cell Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CELL_PRESET_OPERATION_COUNT = PRESET_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.WallPresetImpl <em>Wall Preset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.WallPresetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getWallPreset()
	 * @generated
	 */
	int WALL_PRESET = 33;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_PRESET__ID = PRESET__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_PRESET__DESCRIPTION = PRESET__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_PRESET__SOURCE = PRESET__SOURCE;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_PRESET__LOSS = PRESET_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Wall Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_PRESET_FEATURE_COUNT = PRESET_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Wall Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WALL_PRESET_OPERATION_COUNT = PRESET_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.LoraImpl <em>Lora</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.LoraImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getLora()
	 * @generated
	 */
	int LORA = 34;

	/**
	 * The feature id for the '<em><b>Bandwidth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LORA__BANDWIDTH = 0;

	/**
	 * The feature id for the '<em><b>Fastest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LORA__FASTEST = 1;

	/**
	 * The feature id for the '<em><b>Slowest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LORA__SLOWEST = 2;

	/**
	 * The feature id for the '<em><b>Second Window</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LORA__SECOND_WINDOW = 3;

	/**
	 * The number of structural features of the '<em>Lora</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LORA_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Lora</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LORA_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.TschImpl <em>Tsch</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.TschImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTsch()
	 * @generated
	 */
	int TSCH = 35;

	/**
	 * The feature id for the '<em><b>Slot</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TSCH__SLOT = 0;

	/**
	 * The feature id for the '<em><b>Slotframe</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TSCH__SLOTFRAME = 1;

	/**
	 * The feature id for the '<em><b>Spare</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TSCH__SPARE = 2;

	/**
	 * The feature id for the '<em><b>Channels</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TSCH__CHANNELS = 3;

	/**
	 * The feature id for the '<em><b>Beacon Interval</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TSCH__BEACON_INTERVAL = 4;

	/**
	 * The number of structural features of the '<em>Tsch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TSCH_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Tsch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TSCH_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.SensingPresetImpl <em>Sensing Preset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.SensingPresetImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensingPreset()
	 * @generated
	 */
	int SENSING_PRESET = 36;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_PRESET__ID = PRESET__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_PRESET__DESCRIPTION = PRESET__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_PRESET__SOURCE = PRESET__SOURCE;

	/**
	 * The feature id for the '<em><b>Sample Charge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_PRESET__SAMPLE_CHARGE = PRESET_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Sleep Current</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_PRESET__SLEEP_CURRENT = PRESET_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Sensing Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_PRESET_FEATURE_COUNT = PRESET_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Sensing Preset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSING_PRESET_OPERATION_COUNT = PRESET_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.DesignImpl <em>Design</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.DesignImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDesign()
	 * @generated
	 */
	int DESIGN = 37;

	/**
	 * The feature id for the '<em><b>Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__LIFE = 0;

	/**
	 * The feature id for the '<em><b>Survive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__SURVIVE = 1;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__PARTS = 2;

	/**
	 * The feature id for the '<em><b>Places</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__PLACES = 3;

	/**
	 * The number of structural features of the '<em>Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PartImpl <em>Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PartImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPart()
	 * @generated
	 */
	int PART = 38;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__ID = 0;

	/**
	 * The feature id for the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__COST = 1;

	/**
	 * The feature id for the '<em><b>Sensor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__SENSOR = 2;

	/**
	 * The feature id for the '<em><b>Base Station</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__BASE_STATION = 3;

	/**
	 * The number of structural features of the '<em>Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.SensorPartImpl <em>Sensor Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.SensorPartImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensorPart()
	 * @generated
	 */
	int SENSOR_PART = 39;

	/**
	 * The feature id for the '<em><b>Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__ENERGY = SENSOR_SETTINGS__ENERGY;

	/**
	 * The feature id for the '<em><b>Sensing Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__SENSING_RANGE = SENSOR_SETTINGS__SENSING_RANGE;

	/**
	 * The feature id for the '<em><b>Radio Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__RADIO_RANGE = SENSOR_SETTINGS__RADIO_RANGE;

	/**
	 * The feature id for the '<em><b>K</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__K = SENSOR_SETTINGS__K;

	/**
	 * The feature id for the '<em><b>Idle Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__IDLE_POWER = SENSOR_SETTINGS__IDLE_POWER;

	/**
	 * The feature id for the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__HEADING = SENSOR_SETTINGS__HEADING;

	/**
	 * The feature id for the '<em><b>Field Of View</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__FIELD_OF_VIEW = SENSOR_SETTINGS__FIELD_OF_VIEW;

	/**
	 * The feature id for the '<em><b>Enabled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__ENABLED = SENSOR_SETTINGS__ENABLED;

	/**
	 * The feature id for the '<em><b>Relays</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__RELAYS = SENSOR_SETTINGS__RELAYS;

	/**
	 * The feature id for the '<em><b>Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__DEVICE = SENSOR_SETTINGS__DEVICE;

	/**
	 * The feature id for the '<em><b>Cell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__CELL = SENSOR_SETTINGS__CELL;

	/**
	 * The feature id for the '<em><b>Full Energy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__FULL_ENERGY = SENSOR_SETTINGS__FULL_ENERGY;

	/**
	 * The feature id for the '<em><b>Watch Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__WATCH_POWER = SENSOR_SETTINGS__WATCH_POWER;

	/**
	 * The feature id for the '<em><b>Steerable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__STEERABLE = SENSOR_SETTINGS__STEERABLE;

	/**
	 * The feature id for the '<em><b>Held Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__HELD_BACK = SENSOR_SETTINGS__HELD_BACK;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__NOTE = SENSOR_SETTINGS_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART__Z = SENSOR_SETTINGS_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Sensor Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART_FEATURE_COUNT = SENSOR_SETTINGS_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Sensor Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_PART_OPERATION_COUNT = SENSOR_SETTINGS_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.BasePartImpl <em>Base Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.BasePartImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getBasePart()
	 * @generated
	 */
	int BASE_PART = 40;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_PART__NOTE = NOTED__NOTE;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_PART__Z = NOTED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Device</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_PART__DEVICE = NOTED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Base Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_PART_FEATURE_COUNT = NOTED_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Base Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASE_PART_OPERATION_COUNT = NOTED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PlaceImpl <em>Place</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PlaceImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPlace()
	 * @generated
	 */
	int PLACE = 41;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__Z = NODE__Z;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__NOTE = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__HEADING = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__COST = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__PARTS = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE__COLUMNS = NODE_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Place</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE_FEATURE_COUNT = NODE_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Place</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACE_OPERATION_COUNT = NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.PartNameImpl <em>Part Name</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.PartNameImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPartName()
	 * @generated
	 */
	int PART_NAME = 42;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_NAME__ID = 0;

	/**
	 * The number of structural features of the '<em>Part Name</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_NAME_FEATURE_COUNT = 1;

	/**
	 * The number of operations of the '<em>Part Name</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_NAME_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.ZoneImpl <em>Zone</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.ZoneImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getZone()
	 * @generated
	 */
	int ZONE = 43;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE__ID = 0;

	/**
	 * The feature id for the '<em><b>Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE__AREA = 1;

	/**
	 * The feature id for the '<em><b>Every</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE__EVERY = 2;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE__POINTS = 3;

	/**
	 * The number of structural features of the '<em>Zone</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Zone</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZONE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.internal.impl.LabelImpl <em>Label</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.LabelImpl
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getLabel()
	 * @generated
	 */
	int LABEL = 44;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABEL__TEXT = 0;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABEL__X = 1;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABEL__Y = 2;

	/**
	 * The number of structural features of the '<em>Label</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABEL_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Label</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABEL_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.longwatch.model.Blocks <em>Blocks</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.Blocks
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getBlocks()
	 * @generated
	 */
	int BLOCKS = 45;

	/**
	 * The meta object id for the '{@link org.longwatch.model.RoutingRule <em>Routing Rule</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.RoutingRule
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getRoutingRule()
	 * @generated
	 */
	int ROUTING_RULE = 46;

	/**
	 * The meta object id for the '{@link org.longwatch.model.Survival <em>Survival</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.Survival
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSurvival()
	 * @generated
	 */
	int SURVIVAL = 47;

	/**
	 * The meta object id for the '<em>Energy</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getEnergy()
	 * @generated
	 */
	int ENERGY = 48;

	/**
	 * The meta object id for the '<em>Capacity</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCapacity()
	 * @generated
	 */
	int CAPACITY = 49;


	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Network <em>Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Network</em>'.
	 * @see org.longwatch.model.Network
	 * @generated
	 */
	EClass getNetwork();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Network#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.longwatch.model.Network#getName()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Name();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Origin</em>'.
	 * @see org.longwatch.model.Network#getOrigin()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Origin();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getEnergyModel <em>Energy Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Energy Model</em>'.
	 * @see org.longwatch.model.Network#getEnergyModel()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_EnergyModel();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getSensorDefaults <em>Sensor Defaults</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sensor Defaults</em>'.
	 * @see org.longwatch.model.Network#getSensorDefaults()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_SensorDefaults();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getTargetDefaults <em>Target Defaults</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Target Defaults</em>'.
	 * @see org.longwatch.model.Network#getTargetDefaults()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_TargetDefaults();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getBaseStations <em>Base Stations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Base Stations</em>'.
	 * @see org.longwatch.model.Network#getBaseStations()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_BaseStations();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getSensors <em>Sensors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sensors</em>'.
	 * @see org.longwatch.model.Network#getSensors()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Sensors();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getTargets <em>Targets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Targets</em>'.
	 * @see org.longwatch.model.Network#getTargets()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Targets();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getCoverage <em>Coverage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Coverage</em>'.
	 * @see org.longwatch.model.Network#getCoverage()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Coverage();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getLinks <em>Links</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Links</em>'.
	 * @see org.longwatch.model.Network#getLinks()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Links();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getWalls <em>Walls</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Walls</em>'.
	 * @see org.longwatch.model.Network#getWalls()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Walls();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getFloorPlan <em>Floor Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Floor Plan</em>'.
	 * @see org.longwatch.model.Network#getFloorPlan()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_FloorPlan();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getRadio <em>Radio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Radio</em>'.
	 * @see org.longwatch.model.Network#getRadio()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Radio();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getDevices <em>Devices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Devices</em>'.
	 * @see org.longwatch.model.Network#getDevices()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Devices();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Network#getLeastDelivery <em>Least Delivery</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Least Delivery</em>'.
	 * @see org.longwatch.model.Network#getLeastDelivery()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_LeastDelivery();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getPlanning <em>Planning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Planning</em>'.
	 * @see org.longwatch.model.Network#getPlanning()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Planning();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Network#getRouting <em>Routing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Routing</em>'.
	 * @see org.longwatch.model.Network#getRouting()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Routing();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Network#isPredictLinks <em>Predict Links</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Predict Links</em>'.
	 * @see org.longwatch.model.Network#isPredictLinks()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_PredictLinks();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Network#getDesign <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Design</em>'.
	 * @see org.longwatch.model.Network#getDesign()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Design();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getZones <em>Zones</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Zones</em>'.
	 * @see org.longwatch.model.Network#getZones()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Zones();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Network#getLabels <em>Labels</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Labels</em>'.
	 * @see org.longwatch.model.Network#getLabels()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Labels();

	/**
	 * Returns the meta object for the '{@link org.longwatch.model.Network#followsRules(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map) <em>Follows Rules</em>}' operation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the '<em>Follows Rules</em>' operation.
	 * @see org.longwatch.model.Network#followsRules(org.eclipse.emf.common.util.DiagnosticChain, java.util.Map)
	 * @generated
	 */
	EOperation getNetwork__FollowsRules__DiagnosticChain_Map();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Origin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Origin</em>'.
	 * @see org.longwatch.model.Origin
	 * @generated
	 */
	EClass getOrigin();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Origin#getLat <em>Lat</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lat</em>'.
	 * @see org.longwatch.model.Origin#getLat()
	 * @see #getOrigin()
	 * @generated
	 */
	EAttribute getOrigin_Lat();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Origin#getLon <em>Lon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lon</em>'.
	 * @see org.longwatch.model.Origin#getLon()
	 * @see #getOrigin()
	 * @generated
	 */
	EAttribute getOrigin_Lon();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.EnergyModel <em>Energy Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Energy Model</em>'.
	 * @see org.longwatch.model.EnergyModel
	 * @generated
	 */
	EClass getEnergyModel();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyModel#getSense <em>Sense</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sense</em>'.
	 * @see org.longwatch.model.EnergyModel#getSense()
	 * @see #getEnergyModel()
	 * @generated
	 */
	EAttribute getEnergyModel_Sense();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyModel#getReceive <em>Receive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Receive</em>'.
	 * @see org.longwatch.model.EnergyModel#getReceive()
	 * @see #getEnergyModel()
	 * @generated
	 */
	EAttribute getEnergyModel_Receive();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyModel#getTransmit <em>Transmit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmit</em>'.
	 * @see org.longwatch.model.EnergyModel#getTransmit()
	 * @see #getEnergyModel()
	 * @generated
	 */
	EAttribute getEnergyModel_Transmit();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyModel#getAmplifier <em>Amplifier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amplifier</em>'.
	 * @see org.longwatch.model.EnergyModel#getAmplifier()
	 * @see #getEnergyModel()
	 * @generated
	 */
	EAttribute getEnergyModel_Amplifier();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyModel#getExponent <em>Exponent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Exponent</em>'.
	 * @see org.longwatch.model.EnergyModel#getExponent()
	 * @see #getEnergyModel()
	 * @generated
	 */
	EAttribute getEnergyModel_Exponent();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyModel#isAdjustableRange <em>Adjustable Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Adjustable Range</em>'.
	 * @see org.longwatch.model.EnergyModel#isAdjustableRange()
	 * @see #getEnergyModel()
	 * @generated
	 */
	EAttribute getEnergyModel_AdjustableRange();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Node <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Node</em>'.
	 * @see org.longwatch.model.Node
	 * @generated
	 */
	EClass getNode();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Node#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.longwatch.model.Node#getId()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Node#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.longwatch.model.Node#getX()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_X();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Node#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.longwatch.model.Node#getY()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Node#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.longwatch.model.Node#getZ()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Z();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.SensorSettings <em>Sensor Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensor Settings</em>'.
	 * @see org.longwatch.model.SensorSettings
	 * @generated
	 */
	EClass getSensorSettings();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getEnergy <em>Energy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Energy</em>'.
	 * @see org.longwatch.model.SensorSettings#getEnergy()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_Energy();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getSensingRange <em>Sensing Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensing Range</em>'.
	 * @see org.longwatch.model.SensorSettings#getSensingRange()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_SensingRange();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getRadioRange <em>Radio Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radio Range</em>'.
	 * @see org.longwatch.model.SensorSettings#getRadioRange()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_RadioRange();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getK <em>K</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>K</em>'.
	 * @see org.longwatch.model.SensorSettings#getK()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_K();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getIdlePower <em>Idle Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Idle Power</em>'.
	 * @see org.longwatch.model.SensorSettings#getIdlePower()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_IdlePower();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getHeading <em>Heading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heading</em>'.
	 * @see org.longwatch.model.SensorSettings#getHeading()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_Heading();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getFieldOfView <em>Field Of View</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Field Of View</em>'.
	 * @see org.longwatch.model.SensorSettings#getFieldOfView()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_FieldOfView();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#isEnabled <em>Enabled</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Enabled</em>'.
	 * @see org.longwatch.model.SensorSettings#isEnabled()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_Enabled();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#isRelays <em>Relays</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Relays</em>'.
	 * @see org.longwatch.model.SensorSettings#isRelays()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_Relays();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getDevice <em>Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Device</em>'.
	 * @see org.longwatch.model.SensorSettings#getDevice()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_Device();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getCell <em>Cell</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cell</em>'.
	 * @see org.longwatch.model.SensorSettings#getCell()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_Cell();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getFullEnergy <em>Full Energy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Full Energy</em>'.
	 * @see org.longwatch.model.SensorSettings#getFullEnergy()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_FullEnergy();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getWatchPower <em>Watch Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Watch Power</em>'.
	 * @see org.longwatch.model.SensorSettings#getWatchPower()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_WatchPower();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#isSteerable <em>Steerable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Steerable</em>'.
	 * @see org.longwatch.model.SensorSettings#isSteerable()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_Steerable();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorSettings#getHeldBack <em>Held Back</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Held Back</em>'.
	 * @see org.longwatch.model.SensorSettings#getHeldBack()
	 * @see #getSensorSettings()
	 * @generated
	 */
	EAttribute getSensorSettings_HeldBack();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.TargetSettings <em>Target Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Target Settings</em>'.
	 * @see org.longwatch.model.TargetSettings
	 * @generated
	 */
	EClass getTargetSettings();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.TargetSettings#getH <em>H</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>H</em>'.
	 * @see org.longwatch.model.TargetSettings#getH()
	 * @see #getTargetSettings()
	 * @generated
	 */
	EAttribute getTargetSettings_H();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.TargetSettings#getDataRate <em>Data Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data Rate</em>'.
	 * @see org.longwatch.model.TargetSettings#getDataRate()
	 * @see #getTargetSettings()
	 * @generated
	 */
	EAttribute getTargetSettings_DataRate();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.TargetSettings#getInterval <em>Interval</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interval</em>'.
	 * @see org.longwatch.model.TargetSettings#getInterval()
	 * @see #getTargetSettings()
	 * @generated
	 */
	EAttribute getTargetSettings_Interval();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.SensorDefaults <em>Sensor Defaults</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensor Defaults</em>'.
	 * @see org.longwatch.model.SensorDefaults
	 * @generated
	 */
	EClass getSensorDefaults();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorDefaults#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.longwatch.model.SensorDefaults#getZ()
	 * @see #getSensorDefaults()
	 * @generated
	 */
	EAttribute getSensorDefaults_Z();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.TargetDefaults <em>Target Defaults</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Target Defaults</em>'.
	 * @see org.longwatch.model.TargetDefaults
	 * @generated
	 */
	EClass getTargetDefaults();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.TargetDefaults#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.longwatch.model.TargetDefaults#getZ()
	 * @see #getTargetDefaults()
	 * @generated
	 */
	EAttribute getTargetDefaults_Z();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.BaseStation <em>Base Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Base Station</em>'.
	 * @see org.longwatch.model.BaseStation
	 * @generated
	 */
	EClass getBaseStation();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.BaseStation#getDevice <em>Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Device</em>'.
	 * @see org.longwatch.model.BaseStation#getDevice()
	 * @see #getBaseStation()
	 * @generated
	 */
	EAttribute getBaseStation_Device();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.BaseStation#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Columns</em>'.
	 * @see org.longwatch.model.BaseStation#getColumns()
	 * @see #getBaseStation()
	 * @generated
	 */
	EAttribute getBaseStation_Columns();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.BaseStation#getPart <em>Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Part</em>'.
	 * @see org.longwatch.model.BaseStation#getPart()
	 * @see #getBaseStation()
	 * @generated
	 */
	EAttribute getBaseStation_Part();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.BaseStation#getCost <em>Cost</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cost</em>'.
	 * @see org.longwatch.model.BaseStation#getCost()
	 * @see #getBaseStation()
	 * @generated
	 */
	EAttribute getBaseStation_Cost();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Sensor <em>Sensor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensor</em>'.
	 * @see org.longwatch.model.Sensor
	 * @generated
	 */
	EClass getSensor();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Sensor#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Columns</em>'.
	 * @see org.longwatch.model.Sensor#getColumns()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Columns();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Sensor#getPart <em>Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Part</em>'.
	 * @see org.longwatch.model.Sensor#getPart()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Part();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Sensor#getCost <em>Cost</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cost</em>'.
	 * @see org.longwatch.model.Sensor#getCost()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Cost();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Target <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Target</em>'.
	 * @see org.longwatch.model.Target
	 * @generated
	 */
	EClass getTarget();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Target#getSensor <em>Sensor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensor</em>'.
	 * @see org.longwatch.model.Target#getSensor()
	 * @see #getTarget()
	 * @generated
	 */
	EAttribute getTarget_Sensor();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Target#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Columns</em>'.
	 * @see org.longwatch.model.Target#getColumns()
	 * @see #getTarget()
	 * @generated
	 */
	EAttribute getTarget_Columns();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Target#getZone <em>Zone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Zone</em>'.
	 * @see org.longwatch.model.Target#getZone()
	 * @see #getTarget()
	 * @generated
	 */
	EAttribute getTarget_Zone();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Coverage <em>Coverage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Coverage</em>'.
	 * @see org.longwatch.model.Coverage
	 * @generated
	 */
	EClass getCoverage();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Coverage#getSensor <em>Sensor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensor</em>'.
	 * @see org.longwatch.model.Coverage#getSensor()
	 * @see #getCoverage()
	 * @generated
	 */
	EAttribute getCoverage_Sensor();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Coverage#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target</em>'.
	 * @see org.longwatch.model.Coverage#getTarget()
	 * @see #getCoverage()
	 * @generated
	 */
	EAttribute getCoverage_Target();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Link <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Link</em>'.
	 * @see org.longwatch.model.Link
	 * @generated
	 */
	EClass getLink();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Link#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.longwatch.model.Link#getFrom()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_From();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Link#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.longwatch.model.Link#getTo()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_To();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Link#getCost <em>Cost</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cost</em>'.
	 * @see org.longwatch.model.Link#getCost()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Cost();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Link#getDelivery <em>Delivery</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Delivery</em>'.
	 * @see org.longwatch.model.Link#getDelivery()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Delivery();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Link#getRssi <em>Rssi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rssi</em>'.
	 * @see org.longwatch.model.Link#getRssi()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Rssi();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Wall <em>Wall</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wall</em>'.
	 * @see org.longwatch.model.Wall
	 * @generated
	 */
	EClass getWall();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Wall#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.longwatch.model.Wall#getId()
	 * @see #getWall()
	 * @generated
	 */
	EAttribute getWall_Id();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Wall#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.longwatch.model.Wall#getPoints()
	 * @see #getWall()
	 * @generated
	 */
	EReference getWall_Points();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Wall#getBlocks <em>Blocks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Blocks</em>'.
	 * @see org.longwatch.model.Wall#getBlocks()
	 * @see #getWall()
	 * @generated
	 */
	EAttribute getWall_Blocks();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Wall#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.longwatch.model.Wall#getLoss()
	 * @see #getWall()
	 * @generated
	 */
	EAttribute getWall_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Wall#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Material</em>'.
	 * @see org.longwatch.model.Wall#getMaterial()
	 * @see #getWall()
	 * @generated
	 */
	EAttribute getWall_Material();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Point <em>Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Point</em>'.
	 * @see org.longwatch.model.Point
	 * @generated
	 */
	EClass getPoint();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Point#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.longwatch.model.Point#getX()
	 * @see #getPoint()
	 * @generated
	 */
	EAttribute getPoint_X();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Point#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.longwatch.model.Point#getY()
	 * @see #getPoint()
	 * @generated
	 */
	EAttribute getPoint_Y();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.FloorPlan <em>Floor Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Floor Plan</em>'.
	 * @see org.longwatch.model.FloorPlan
	 * @generated
	 */
	EClass getFloorPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.FloorPlan#getImage <em>Image</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Image</em>'.
	 * @see org.longwatch.model.FloorPlan#getImage()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_Image();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.FloorPlan#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.longwatch.model.FloorPlan#getX()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_X();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.FloorPlan#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.longwatch.model.FloorPlan#getY()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.FloorPlan#getMetresPerPixel <em>Metres Per Pixel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Metres Per Pixel</em>'.
	 * @see org.longwatch.model.FloorPlan#getMetresPerPixel()
	 * @see #getFloorPlan()
	 * @generated
	 */
	EAttribute getFloorPlan_MetresPerPixel();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Plan <em>Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plan</em>'.
	 * @see org.longwatch.model.Plan
	 * @generated
	 */
	EClass getPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getNetworkName <em>Network Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Network Name</em>'.
	 * @see org.longwatch.model.Plan#getNetworkName()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_NetworkName();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getNetworkFingerprint <em>Network Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Network Fingerprint</em>'.
	 * @see org.longwatch.model.Plan#getNetworkFingerprint()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_NetworkFingerprint();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.longwatch.model.Plan#getMethod()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getSolver <em>Solver</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Solver</em>'.
	 * @see org.longwatch.model.Plan#getSolver()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Solver();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getLifetime <em>Lifetime</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lifetime</em>'.
	 * @see org.longwatch.model.Plan#getLifetime()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Lifetime();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getHorizon <em>Horizon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Horizon</em>'.
	 * @see org.longwatch.model.Plan#getHorizon()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Horizon();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getReserve <em>Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reserve</em>'.
	 * @see org.longwatch.model.Plan#getReserve()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Reserve();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getRounds <em>Rounds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rounds</em>'.
	 * @see org.longwatch.model.Plan#getRounds()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Rounds();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Plan#getWatches <em>Watches</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Watches</em>'.
	 * @see org.longwatch.model.Plan#getWatches()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Watches();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Plan#getRoutes <em>Routes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Routes</em>'.
	 * @see org.longwatch.model.Plan#getRoutes()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Routes();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Plan#getCertificate <em>Certificate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Certificate</em>'.
	 * @see org.longwatch.model.Plan#getCertificate()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Certificate();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Plan#getMostSessions <em>Most Sessions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Most Sessions</em>'.
	 * @see org.longwatch.model.Plan#getMostSessions()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_MostSessions();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Duty <em>Duty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Duty</em>'.
	 * @see org.longwatch.model.Duty
	 * @generated
	 */
	EClass getDuty();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Duty#getSensor <em>Sensor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensor</em>'.
	 * @see org.longwatch.model.Duty#getSensor()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_Sensor();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Duty#getStart <em>Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start</em>'.
	 * @see org.longwatch.model.Duty#getStart()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_Start();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Duty#getEnd <em>End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>End</em>'.
	 * @see org.longwatch.model.Duty#getEnd()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_End();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Watch <em>Watch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Watch</em>'.
	 * @see org.longwatch.model.Watch
	 * @generated
	 */
	EClass getWatch();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Watch#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target</em>'.
	 * @see org.longwatch.model.Watch#getTarget()
	 * @see #getWatch()
	 * @generated
	 */
	EAttribute getWatch_Target();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Watch#getHeading <em>Heading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heading</em>'.
	 * @see org.longwatch.model.Watch#getHeading()
	 * @see #getWatch()
	 * @generated
	 */
	EAttribute getWatch_Heading();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Route <em>Route</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Route</em>'.
	 * @see org.longwatch.model.Route
	 * @generated
	 */
	EClass getRoute();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Route#getNext <em>Next</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Next</em>'.
	 * @see org.longwatch.model.Route#getNext()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_Next();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Route#getPower <em>Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power</em>'.
	 * @see org.longwatch.model.Route#getPower()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_Power();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Route#getSpreadingFactor <em>Spreading Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spreading Factor</em>'.
	 * @see org.longwatch.model.Route#getSpreadingFactor()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_SpreadingFactor();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Certificate <em>Certificate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Certificate</em>'.
	 * @see org.longwatch.model.Certificate
	 * @generated
	 */
	EClass getCertificate();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Certificate#getUpperBound <em>Upper Bound</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper Bound</em>'.
	 * @see org.longwatch.model.Certificate#getUpperBound()
	 * @see #getCertificate()
	 * @generated
	 */
	EAttribute getCertificate_UpperBound();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Certificate#getEnergyPrices <em>Energy Prices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Energy Prices</em>'.
	 * @see org.longwatch.model.Certificate#getEnergyPrices()
	 * @see #getCertificate()
	 * @generated
	 */
	EReference getCertificate_EnergyPrices();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.EnergyPrice <em>Energy Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Energy Price</em>'.
	 * @see org.longwatch.model.EnergyPrice
	 * @generated
	 */
	EClass getEnergyPrice();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyPrice#getSensor <em>Sensor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensor</em>'.
	 * @see org.longwatch.model.EnergyPrice#getSensor()
	 * @see #getEnergyPrice()
	 * @generated
	 */
	EAttribute getEnergyPrice_Sensor();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.EnergyPrice#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.longwatch.model.EnergyPrice#getPrice()
	 * @see #getEnergyPrice()
	 * @generated
	 */
	EAttribute getEnergyPrice_Price();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Noted <em>Noted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Noted</em>'.
	 * @see org.longwatch.model.Noted
	 * @generated
	 */
	EClass getNoted();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Noted#getNote <em>Note</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Note</em>'.
	 * @see org.longwatch.model.Noted#getNote()
	 * @see #getNoted()
	 * @generated
	 */
	EAttribute getNoted_Note();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Radio <em>Radio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Radio</em>'.
	 * @see org.longwatch.model.Radio
	 * @generated
	 */
	EClass getRadio();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getBitRate <em>Bit Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bit Rate</em>'.
	 * @see org.longwatch.model.Radio#getBitRate()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_BitRate();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getPayloadBytes <em>Payload Bytes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Payload Bytes</em>'.
	 * @see org.longwatch.model.Radio#getPayloadBytes()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_PayloadBytes();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getOverheadBytes <em>Overhead Bytes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Overhead Bytes</em>'.
	 * @see org.longwatch.model.Radio#getOverheadBytes()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_OverheadBytes();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getAckBytes <em>Ack Bytes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ack Bytes</em>'.
	 * @see org.longwatch.model.Radio#getAckBytes()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_AckBytes();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getTries <em>Tries</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tries</em>'.
	 * @see org.longwatch.model.Radio#getTries()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_Tries();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getBeforeSend <em>Before Send</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Before Send</em>'.
	 * @see org.longwatch.model.Radio#getBeforeSend()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_BeforeSend();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getBeforeReceive <em>Before Receive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Before Receive</em>'.
	 * @see org.longwatch.model.Radio#getBeforeReceive()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_BeforeReceive();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getTurnaround <em>Turnaround</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Turnaround</em>'.
	 * @see org.longwatch.model.Radio#getTurnaround()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_Turnaround();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getAckWait <em>Ack Wait</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ack Wait</em>'.
	 * @see org.longwatch.model.Radio#getAckWait()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_AckWait();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getLossAt1m <em>Loss At1m</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss At1m</em>'.
	 * @see org.longwatch.model.Radio#getLossAt1m()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_LossAt1m();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getLossExponent <em>Loss Exponent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Exponent</em>'.
	 * @see org.longwatch.model.Radio#getLossExponent()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_LossExponent();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getSpread <em>Spread</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spread</em>'.
	 * @see org.longwatch.model.Radio#getSpread()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_Spread();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getHighestPower <em>Highest Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Highest Power</em>'.
	 * @see org.longwatch.model.Radio#getHighestPower()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_HighestPower();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getMargin <em>Margin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Margin</em>'.
	 * @see org.longwatch.model.Radio#getMargin()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_Margin();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Radio#getDutyCycle <em>Duty Cycle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Duty Cycle</em>'.
	 * @see org.longwatch.model.Radio#getDutyCycle()
	 * @see #getRadio()
	 * @generated
	 */
	EAttribute getRadio_DutyCycle();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Radio#getLora <em>Lora</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Lora</em>'.
	 * @see org.longwatch.model.Radio#getLora()
	 * @see #getRadio()
	 * @generated
	 */
	EReference getRadio_Lora();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Radio#getTsch <em>Tsch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Tsch</em>'.
	 * @see org.longwatch.model.Radio#getTsch()
	 * @see #getRadio()
	 * @generated
	 */
	EReference getRadio_Tsch();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Device <em>Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Device</em>'.
	 * @see org.longwatch.model.Device
	 * @generated
	 */
	EClass getDevice();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.longwatch.model.Device#getId()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getVoltage <em>Voltage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Voltage</em>'.
	 * @see org.longwatch.model.Device#getVoltage()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_Voltage();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getSleepCurrent <em>Sleep Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sleep Current</em>'.
	 * @see org.longwatch.model.Device#getSleepCurrent()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_SleepCurrent();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getReceiveCurrent <em>Receive Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Receive Current</em>'.
	 * @see org.longwatch.model.Device#getReceiveCurrent()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_ReceiveCurrent();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getListening <em>Listening</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Listening</em>'.
	 * @see org.longwatch.model.Device#getListening()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_Listening();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getSensitivity <em>Sensitivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensitivity</em>'.
	 * @see org.longwatch.model.Device#getSensitivity()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_Sensitivity();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getSampleCharge <em>Sample Charge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sample Charge</em>'.
	 * @see org.longwatch.model.Device#getSampleCharge()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_SampleCharge();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Device#getLevels <em>Levels</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Levels</em>'.
	 * @see org.longwatch.model.Device#getLevels()
	 * @see #getDevice()
	 * @generated
	 */
	EReference getDevice_Levels();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getWakeCharge <em>Wake Charge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wake Charge</em>'.
	 * @see org.longwatch.model.Device#getWakeCharge()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_WakeCharge();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Device#getFrameCharge <em>Frame Charge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frame Charge</em>'.
	 * @see org.longwatch.model.Device#getFrameCharge()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_FrameCharge();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.PowerLevel <em>Power Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Power Level</em>'.
	 * @see org.longwatch.model.PowerLevel
	 * @generated
	 */
	EClass getPowerLevel();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.PowerLevel#getPower <em>Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power</em>'.
	 * @see org.longwatch.model.PowerLevel#getPower()
	 * @see #getPowerLevel()
	 * @generated
	 */
	EAttribute getPowerLevel_Power();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.PowerLevel#getCurrent <em>Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Current</em>'.
	 * @see org.longwatch.model.PowerLevel#getCurrent()
	 * @see #getPowerLevel()
	 * @generated
	 */
	EAttribute getPowerLevel_Current();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.PlanningDefaults <em>Planning Defaults</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Planning Defaults</em>'.
	 * @see org.longwatch.model.PlanningDefaults
	 * @generated
	 */
	EClass getPlanningDefaults();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.PlanningDefaults#getReserve <em>Reserve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reserve</em>'.
	 * @see org.longwatch.model.PlanningDefaults#getReserve()
	 * @see #getPlanningDefaults()
	 * @generated
	 */
	EAttribute getPlanningDefaults_Reserve();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.PlanningDefaults#getHorizon <em>Horizon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Horizon</em>'.
	 * @see org.longwatch.model.PlanningDefaults#getHorizon()
	 * @see #getPlanningDefaults()
	 * @generated
	 */
	EAttribute getPlanningDefaults_Horizon();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.PlanningDefaults#getRounds <em>Rounds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rounds</em>'.
	 * @see org.longwatch.model.PlanningDefaults#getRounds()
	 * @see #getPlanningDefaults()
	 * @generated
	 */
	EAttribute getPlanningDefaults_Rounds();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Presets <em>Presets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Presets</em>'.
	 * @see org.longwatch.model.Presets
	 * @generated
	 */
	EClass getPresets();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Presets#getProtocols <em>Protocols</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Protocols</em>'.
	 * @see org.longwatch.model.Presets#getProtocols()
	 * @see #getPresets()
	 * @generated
	 */
	EReference getPresets_Protocols();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Presets#getListening <em>Listening</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Listening</em>'.
	 * @see org.longwatch.model.Presets#getListening()
	 * @see #getPresets()
	 * @generated
	 */
	EReference getPresets_Listening();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Presets#getDevices <em>Devices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Devices</em>'.
	 * @see org.longwatch.model.Presets#getDevices()
	 * @see #getPresets()
	 * @generated
	 */
	EReference getPresets_Devices();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Presets#getCells <em>Cells</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Cells</em>'.
	 * @see org.longwatch.model.Presets#getCells()
	 * @see #getPresets()
	 * @generated
	 */
	EReference getPresets_Cells();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Presets#getWalls <em>Walls</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Walls</em>'.
	 * @see org.longwatch.model.Presets#getWalls()
	 * @see #getPresets()
	 * @generated
	 */
	EReference getPresets_Walls();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Presets#getSensing <em>Sensing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sensing</em>'.
	 * @see org.longwatch.model.Presets#getSensing()
	 * @see #getPresets()
	 * @generated
	 */
	EReference getPresets_Sensing();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Preset <em>Preset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Preset</em>'.
	 * @see org.longwatch.model.Preset
	 * @generated
	 */
	EClass getPreset();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Preset#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.longwatch.model.Preset#getId()
	 * @see #getPreset()
	 * @generated
	 */
	EAttribute getPreset_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Preset#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.longwatch.model.Preset#getDescription()
	 * @see #getPreset()
	 * @generated
	 */
	EAttribute getPreset_Description();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Preset#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.longwatch.model.Preset#getSource()
	 * @see #getPreset()
	 * @generated
	 */
	EAttribute getPreset_Source();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.ProtocolPreset <em>Protocol Preset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Protocol Preset</em>'.
	 * @see org.longwatch.model.ProtocolPreset
	 * @generated
	 */
	EClass getProtocolPreset();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.ProtocolPreset#getRadio <em>Radio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Radio</em>'.
	 * @see org.longwatch.model.ProtocolPreset#getRadio()
	 * @see #getProtocolPreset()
	 * @generated
	 */
	EReference getProtocolPreset_Radio();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.ProtocolPreset#isRelays <em>Relays</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Relays</em>'.
	 * @see org.longwatch.model.ProtocolPreset#isRelays()
	 * @see #getProtocolPreset()
	 * @generated
	 */
	EAttribute getProtocolPreset_Relays();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.ListeningPreset <em>Listening Preset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Listening Preset</em>'.
	 * @see org.longwatch.model.ListeningPreset
	 * @generated
	 */
	EClass getListeningPreset();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.ListeningPreset#getListening <em>Listening</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Listening</em>'.
	 * @see org.longwatch.model.ListeningPreset#getListening()
	 * @see #getListeningPreset()
	 * @generated
	 */
	EAttribute getListeningPreset_Listening();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.ListeningPreset#getProtocol <em>Protocol</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Protocol</em>'.
	 * @see org.longwatch.model.ListeningPreset#getProtocol()
	 * @see #getListeningPreset()
	 * @generated
	 */
	EAttribute getListeningPreset_Protocol();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.ListeningPreset#isRelays <em>Relays</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Relays</em>'.
	 * @see org.longwatch.model.ListeningPreset#isRelays()
	 * @see #getListeningPreset()
	 * @generated
	 */
	EAttribute getListeningPreset_Relays();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.ListeningPreset#getRouting <em>Routing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Routing</em>'.
	 * @see org.longwatch.model.ListeningPreset#getRouting()
	 * @see #getListeningPreset()
	 * @generated
	 */
	EAttribute getListeningPreset_Routing();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.ListeningPreset#getTsch <em>Tsch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Tsch</em>'.
	 * @see org.longwatch.model.ListeningPreset#getTsch()
	 * @see #getListeningPreset()
	 * @generated
	 */
	EReference getListeningPreset_Tsch();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.ListeningPreset#getPollInterval <em>Poll Interval</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Poll Interval</em>'.
	 * @see org.longwatch.model.ListeningPreset#getPollInterval()
	 * @see #getListeningPreset()
	 * @generated
	 */
	EAttribute getListeningPreset_PollInterval();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.DevicePreset <em>Device Preset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Device Preset</em>'.
	 * @see org.longwatch.model.DevicePreset
	 * @generated
	 */
	EClass getDevicePreset();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.DevicePreset#getProtocols <em>Protocols</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Protocols</em>'.
	 * @see org.longwatch.model.DevicePreset#getProtocols()
	 * @see #getDevicePreset()
	 * @generated
	 */
	EAttribute getDevicePreset_Protocols();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.DevicePreset#getDevice <em>Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Device</em>'.
	 * @see org.longwatch.model.DevicePreset#getDevice()
	 * @see #getDevicePreset()
	 * @generated
	 */
	EReference getDevicePreset_Device();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.CellPreset <em>Cell Preset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cell Preset</em>'.
	 * @see org.longwatch.model.CellPreset
	 * @generated
	 */
	EClass getCellPreset();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.CellPreset#getCapacity <em>Capacity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacity</em>'.
	 * @see org.longwatch.model.CellPreset#getCapacity()
	 * @see #getCellPreset()
	 * @generated
	 */
	EAttribute getCellPreset_Capacity();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.CellPreset#getVoltage <em>Voltage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Voltage</em>'.
	 * @see org.longwatch.model.CellPreset#getVoltage()
	 * @see #getCellPreset()
	 * @generated
	 */
	EAttribute getCellPreset_Voltage();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.CellPreset#getSelfDischarge <em>Self Discharge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Self Discharge</em>'.
	 * @see org.longwatch.model.CellPreset#getSelfDischarge()
	 * @see #getCellPreset()
	 * @generated
	 */
	EAttribute getCellPreset_SelfDischarge();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.CellPreset#getShelfLife <em>Shelf Life</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shelf Life</em>'.
	 * @see org.longwatch.model.CellPreset#getShelfLife()
	 * @see #getCellPreset()
	 * @generated
	 */
	EAttribute getCellPreset_ShelfLife();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.WallPreset <em>Wall Preset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wall Preset</em>'.
	 * @see org.longwatch.model.WallPreset
	 * @generated
	 */
	EClass getWallPreset();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.WallPreset#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.longwatch.model.WallPreset#getLoss()
	 * @see #getWallPreset()
	 * @generated
	 */
	EAttribute getWallPreset_Loss();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Lora <em>Lora</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Lora</em>'.
	 * @see org.longwatch.model.Lora
	 * @generated
	 */
	EClass getLora();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Lora#getBandwidth <em>Bandwidth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bandwidth</em>'.
	 * @see org.longwatch.model.Lora#getBandwidth()
	 * @see #getLora()
	 * @generated
	 */
	EAttribute getLora_Bandwidth();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Lora#getFastest <em>Fastest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fastest</em>'.
	 * @see org.longwatch.model.Lora#getFastest()
	 * @see #getLora()
	 * @generated
	 */
	EAttribute getLora_Fastest();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Lora#getSlowest <em>Slowest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slowest</em>'.
	 * @see org.longwatch.model.Lora#getSlowest()
	 * @see #getLora()
	 * @generated
	 */
	EAttribute getLora_Slowest();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Lora#getSecondWindow <em>Second Window</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second Window</em>'.
	 * @see org.longwatch.model.Lora#getSecondWindow()
	 * @see #getLora()
	 * @generated
	 */
	EAttribute getLora_SecondWindow();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Tsch <em>Tsch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tsch</em>'.
	 * @see org.longwatch.model.Tsch
	 * @generated
	 */
	EClass getTsch();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Tsch#getSlot <em>Slot</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot</em>'.
	 * @see org.longwatch.model.Tsch#getSlot()
	 * @see #getTsch()
	 * @generated
	 */
	EAttribute getTsch_Slot();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Tsch#getSlotframe <em>Slotframe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slotframe</em>'.
	 * @see org.longwatch.model.Tsch#getSlotframe()
	 * @see #getTsch()
	 * @generated
	 */
	EAttribute getTsch_Slotframe();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Tsch#getSpare <em>Spare</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spare</em>'.
	 * @see org.longwatch.model.Tsch#getSpare()
	 * @see #getTsch()
	 * @generated
	 */
	EAttribute getTsch_Spare();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Tsch#getChannels <em>Channels</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Channels</em>'.
	 * @see org.longwatch.model.Tsch#getChannels()
	 * @see #getTsch()
	 * @generated
	 */
	EAttribute getTsch_Channels();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Tsch#getBeaconInterval <em>Beacon Interval</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Beacon Interval</em>'.
	 * @see org.longwatch.model.Tsch#getBeaconInterval()
	 * @see #getTsch()
	 * @generated
	 */
	EAttribute getTsch_BeaconInterval();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.SensingPreset <em>Sensing Preset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensing Preset</em>'.
	 * @see org.longwatch.model.SensingPreset
	 * @generated
	 */
	EClass getSensingPreset();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensingPreset#getSampleCharge <em>Sample Charge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sample Charge</em>'.
	 * @see org.longwatch.model.SensingPreset#getSampleCharge()
	 * @see #getSensingPreset()
	 * @generated
	 */
	EAttribute getSensingPreset_SampleCharge();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensingPreset#getSleepCurrent <em>Sleep Current</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sleep Current</em>'.
	 * @see org.longwatch.model.SensingPreset#getSleepCurrent()
	 * @see #getSensingPreset()
	 * @generated
	 */
	EAttribute getSensingPreset_SleepCurrent();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Design <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Design</em>'.
	 * @see org.longwatch.model.Design
	 * @generated
	 */
	EClass getDesign();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Design#getLife <em>Life</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Life</em>'.
	 * @see org.longwatch.model.Design#getLife()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Life();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Design#getSurvive <em>Survive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Survive</em>'.
	 * @see org.longwatch.model.Design#getSurvive()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Survive();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Design#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.longwatch.model.Design#getParts()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Parts();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Design#getPlaces <em>Places</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Places</em>'.
	 * @see org.longwatch.model.Design#getPlaces()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Places();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Part <em>Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Part</em>'.
	 * @see org.longwatch.model.Part
	 * @generated
	 */
	EClass getPart();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Part#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.longwatch.model.Part#getId()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Part#getCost <em>Cost</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cost</em>'.
	 * @see org.longwatch.model.Part#getCost()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_Cost();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Part#getSensor <em>Sensor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sensor</em>'.
	 * @see org.longwatch.model.Part#getSensor()
	 * @see #getPart()
	 * @generated
	 */
	EReference getPart_Sensor();

	/**
	 * Returns the meta object for the containment reference '{@link org.longwatch.model.Part#getBaseStation <em>Base Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Base Station</em>'.
	 * @see org.longwatch.model.Part#getBaseStation()
	 * @see #getPart()
	 * @generated
	 */
	EReference getPart_BaseStation();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.SensorPart <em>Sensor Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensor Part</em>'.
	 * @see org.longwatch.model.SensorPart
	 * @generated
	 */
	EClass getSensorPart();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.SensorPart#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.longwatch.model.SensorPart#getZ()
	 * @see #getSensorPart()
	 * @generated
	 */
	EAttribute getSensorPart_Z();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.BasePart <em>Base Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Base Part</em>'.
	 * @see org.longwatch.model.BasePart
	 * @generated
	 */
	EClass getBasePart();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.BasePart#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.longwatch.model.BasePart#getZ()
	 * @see #getBasePart()
	 * @generated
	 */
	EAttribute getBasePart_Z();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.BasePart#getDevice <em>Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Device</em>'.
	 * @see org.longwatch.model.BasePart#getDevice()
	 * @see #getBasePart()
	 * @generated
	 */
	EAttribute getBasePart_Device();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Place <em>Place</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Place</em>'.
	 * @see org.longwatch.model.Place
	 * @generated
	 */
	EClass getPlace();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Place#getHeading <em>Heading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heading</em>'.
	 * @see org.longwatch.model.Place#getHeading()
	 * @see #getPlace()
	 * @generated
	 */
	EAttribute getPlace_Heading();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Place#getCost <em>Cost</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cost</em>'.
	 * @see org.longwatch.model.Place#getCost()
	 * @see #getPlace()
	 * @generated
	 */
	EAttribute getPlace_Cost();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Place#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.longwatch.model.Place#getParts()
	 * @see #getPlace()
	 * @generated
	 */
	EReference getPlace_Parts();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Place#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Columns</em>'.
	 * @see org.longwatch.model.Place#getColumns()
	 * @see #getPlace()
	 * @generated
	 */
	EAttribute getPlace_Columns();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.PartName <em>Part Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Part Name</em>'.
	 * @see org.longwatch.model.PartName
	 * @generated
	 */
	EClass getPartName();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.PartName#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.longwatch.model.PartName#getId()
	 * @see #getPartName()
	 * @generated
	 */
	EAttribute getPartName_Id();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Zone <em>Zone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Zone</em>'.
	 * @see org.longwatch.model.Zone
	 * @generated
	 */
	EClass getZone();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Zone#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.longwatch.model.Zone#getId()
	 * @see #getZone()
	 * @generated
	 */
	EAttribute getZone_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Zone#isArea <em>Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Area</em>'.
	 * @see org.longwatch.model.Zone#isArea()
	 * @see #getZone()
	 * @generated
	 */
	EAttribute getZone_Area();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Zone#getEvery <em>Every</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Every</em>'.
	 * @see org.longwatch.model.Zone#getEvery()
	 * @see #getZone()
	 * @generated
	 */
	EAttribute getZone_Every();

	/**
	 * Returns the meta object for the containment reference list '{@link org.longwatch.model.Zone#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.longwatch.model.Zone#getPoints()
	 * @see #getZone()
	 * @generated
	 */
	EReference getZone_Points();

	/**
	 * Returns the meta object for class '{@link org.longwatch.model.Label <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Label</em>'.
	 * @see org.longwatch.model.Label
	 * @generated
	 */
	EClass getLabel();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Label#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.longwatch.model.Label#getText()
	 * @see #getLabel()
	 * @generated
	 */
	EAttribute getLabel_Text();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Label#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.longwatch.model.Label#getX()
	 * @see #getLabel()
	 * @generated
	 */
	EAttribute getLabel_X();

	/**
	 * Returns the meta object for the attribute '{@link org.longwatch.model.Label#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.longwatch.model.Label#getY()
	 * @see #getLabel()
	 * @generated
	 */
	EAttribute getLabel_Y();

	/**
	 * Returns the meta object for enum '{@link org.longwatch.model.Blocks <em>Blocks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Blocks</em>'.
	 * @see org.longwatch.model.Blocks
	 * @generated
	 */
	EEnum getBlocks();

	/**
	 * Returns the meta object for enum '{@link org.longwatch.model.RoutingRule <em>Routing Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Routing Rule</em>'.
	 * @see org.longwatch.model.RoutingRule
	 * @generated
	 */
	EEnum getRoutingRule();

	/**
	 * Returns the meta object for enum '{@link org.longwatch.model.Survival <em>Survival</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Survival</em>'.
	 * @see org.longwatch.model.Survival
	 * @generated
	 */
	EEnum getSurvival();

	/**
	 * Returns the meta object for data type '<em>Energy</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Joules. Infinity is written "mains".
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Energy</em>'.
	 * @model instanceClass="double"
	 * @generated
	 */
	EDataType getEnergy();

	/**
	 * Returns the meta object for data type '<em>Capacity</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A number of targets. The largest int is written "all".
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Capacity</em>'.
	 * @model instanceClass="int"
	 * @generated
	 */
	EDataType getCapacity();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	LongwatchFactory getLongwatchFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each operation of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.NetworkImpl <em>Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.NetworkImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getNetwork()
		 * @generated
		 */
		EClass NETWORK = eINSTANCE.getNetwork();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__NAME = eINSTANCE.getNetwork_Name();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__ORIGIN = eINSTANCE.getNetwork_Origin();

		/**
		 * The meta object literal for the '<em><b>Energy Model</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__ENERGY_MODEL = eINSTANCE.getNetwork_EnergyModel();

		/**
		 * The meta object literal for the '<em><b>Sensor Defaults</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__SENSOR_DEFAULTS = eINSTANCE.getNetwork_SensorDefaults();

		/**
		 * The meta object literal for the '<em><b>Target Defaults</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__TARGET_DEFAULTS = eINSTANCE.getNetwork_TargetDefaults();

		/**
		 * The meta object literal for the '<em><b>Base Stations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__BASE_STATIONS = eINSTANCE.getNetwork_BaseStations();

		/**
		 * The meta object literal for the '<em><b>Sensors</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__SENSORS = eINSTANCE.getNetwork_Sensors();

		/**
		 * The meta object literal for the '<em><b>Targets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__TARGETS = eINSTANCE.getNetwork_Targets();

		/**
		 * The meta object literal for the '<em><b>Coverage</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__COVERAGE = eINSTANCE.getNetwork_Coverage();

		/**
		 * The meta object literal for the '<em><b>Links</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__LINKS = eINSTANCE.getNetwork_Links();

		/**
		 * The meta object literal for the '<em><b>Walls</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__WALLS = eINSTANCE.getNetwork_Walls();

		/**
		 * The meta object literal for the '<em><b>Floor Plan</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__FLOOR_PLAN = eINSTANCE.getNetwork_FloorPlan();

		/**
		 * The meta object literal for the '<em><b>Radio</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__RADIO = eINSTANCE.getNetwork_Radio();

		/**
		 * The meta object literal for the '<em><b>Devices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__DEVICES = eINSTANCE.getNetwork_Devices();

		/**
		 * The meta object literal for the '<em><b>Least Delivery</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__LEAST_DELIVERY = eINSTANCE.getNetwork_LeastDelivery();

		/**
		 * The meta object literal for the '<em><b>Planning</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__PLANNING = eINSTANCE.getNetwork_Planning();

		/**
		 * The meta object literal for the '<em><b>Routing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__ROUTING = eINSTANCE.getNetwork_Routing();

		/**
		 * The meta object literal for the '<em><b>Predict Links</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__PREDICT_LINKS = eINSTANCE.getNetwork_PredictLinks();

		/**
		 * The meta object literal for the '<em><b>Design</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__DESIGN = eINSTANCE.getNetwork_Design();

		/**
		 * The meta object literal for the '<em><b>Zones</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__ZONES = eINSTANCE.getNetwork_Zones();

		/**
		 * The meta object literal for the '<em><b>Labels</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__LABELS = eINSTANCE.getNetwork_Labels();

		/**
		 * The meta object literal for the '<em><b>Follows Rules</b></em>' operation.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EOperation NETWORK___FOLLOWS_RULES__DIAGNOSTICCHAIN_MAP = eINSTANCE.getNetwork__FollowsRules__DiagnosticChain_Map();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.OriginImpl <em>Origin</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.OriginImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getOrigin()
		 * @generated
		 */
		EClass ORIGIN = eINSTANCE.getOrigin();

		/**
		 * The meta object literal for the '<em><b>Lat</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORIGIN__LAT = eINSTANCE.getOrigin_Lat();

		/**
		 * The meta object literal for the '<em><b>Lon</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORIGIN__LON = eINSTANCE.getOrigin_Lon();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.EnergyModelImpl <em>Energy Model</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.EnergyModelImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getEnergyModel()
		 * @generated
		 */
		EClass ENERGY_MODEL = eINSTANCE.getEnergyModel();

		/**
		 * The meta object literal for the '<em><b>Sense</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_MODEL__SENSE = eINSTANCE.getEnergyModel_Sense();

		/**
		 * The meta object literal for the '<em><b>Receive</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_MODEL__RECEIVE = eINSTANCE.getEnergyModel_Receive();

		/**
		 * The meta object literal for the '<em><b>Transmit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_MODEL__TRANSMIT = eINSTANCE.getEnergyModel_Transmit();

		/**
		 * The meta object literal for the '<em><b>Amplifier</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_MODEL__AMPLIFIER = eINSTANCE.getEnergyModel_Amplifier();

		/**
		 * The meta object literal for the '<em><b>Exponent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_MODEL__EXPONENT = eINSTANCE.getEnergyModel_Exponent();

		/**
		 * The meta object literal for the '<em><b>Adjustable Range</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_MODEL__ADJUSTABLE_RANGE = eINSTANCE.getEnergyModel_AdjustableRange();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.NodeImpl <em>Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.NodeImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getNode()
		 * @generated
		 */
		EClass NODE = eINSTANCE.getNode();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__ID = eINSTANCE.getNode_Id();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__X = eINSTANCE.getNode_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__Y = eINSTANCE.getNode_Y();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__Z = eINSTANCE.getNode_Z();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.SensorSettingsImpl <em>Sensor Settings</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.SensorSettingsImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensorSettings()
		 * @generated
		 */
		EClass SENSOR_SETTINGS = eINSTANCE.getSensorSettings();

		/**
		 * The meta object literal for the '<em><b>Energy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__ENERGY = eINSTANCE.getSensorSettings_Energy();

		/**
		 * The meta object literal for the '<em><b>Sensing Range</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__SENSING_RANGE = eINSTANCE.getSensorSettings_SensingRange();

		/**
		 * The meta object literal for the '<em><b>Radio Range</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__RADIO_RANGE = eINSTANCE.getSensorSettings_RadioRange();

		/**
		 * The meta object literal for the '<em><b>K</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__K = eINSTANCE.getSensorSettings_K();

		/**
		 * The meta object literal for the '<em><b>Idle Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__IDLE_POWER = eINSTANCE.getSensorSettings_IdlePower();

		/**
		 * The meta object literal for the '<em><b>Heading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__HEADING = eINSTANCE.getSensorSettings_Heading();

		/**
		 * The meta object literal for the '<em><b>Field Of View</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__FIELD_OF_VIEW = eINSTANCE.getSensorSettings_FieldOfView();

		/**
		 * The meta object literal for the '<em><b>Enabled</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__ENABLED = eINSTANCE.getSensorSettings_Enabled();

		/**
		 * The meta object literal for the '<em><b>Relays</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__RELAYS = eINSTANCE.getSensorSettings_Relays();

		/**
		 * The meta object literal for the '<em><b>Device</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__DEVICE = eINSTANCE.getSensorSettings_Device();

		/**
		 * The meta object literal for the '<em><b>Cell</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__CELL = eINSTANCE.getSensorSettings_Cell();

		/**
		 * The meta object literal for the '<em><b>Full Energy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__FULL_ENERGY = eINSTANCE.getSensorSettings_FullEnergy();

		/**
		 * The meta object literal for the '<em><b>Watch Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__WATCH_POWER = eINSTANCE.getSensorSettings_WatchPower();

		/**
		 * The meta object literal for the '<em><b>Steerable</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__STEERABLE = eINSTANCE.getSensorSettings_Steerable();

		/**
		 * The meta object literal for the '<em><b>Held Back</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_SETTINGS__HELD_BACK = eINSTANCE.getSensorSettings_HeldBack();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.TargetSettingsImpl <em>Target Settings</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.TargetSettingsImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTargetSettings()
		 * @generated
		 */
		EClass TARGET_SETTINGS = eINSTANCE.getTargetSettings();

		/**
		 * The meta object literal for the '<em><b>H</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_SETTINGS__H = eINSTANCE.getTargetSettings_H();

		/**
		 * The meta object literal for the '<em><b>Data Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_SETTINGS__DATA_RATE = eINSTANCE.getTargetSettings_DataRate();

		/**
		 * The meta object literal for the '<em><b>Interval</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_SETTINGS__INTERVAL = eINSTANCE.getTargetSettings_Interval();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.SensorDefaultsImpl <em>Sensor Defaults</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.SensorDefaultsImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensorDefaults()
		 * @generated
		 */
		EClass SENSOR_DEFAULTS = eINSTANCE.getSensorDefaults();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_DEFAULTS__Z = eINSTANCE.getSensorDefaults_Z();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.TargetDefaultsImpl <em>Target Defaults</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.TargetDefaultsImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTargetDefaults()
		 * @generated
		 */
		EClass TARGET_DEFAULTS = eINSTANCE.getTargetDefaults();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET_DEFAULTS__Z = eINSTANCE.getTargetDefaults_Z();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.BaseStationImpl <em>Base Station</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.BaseStationImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getBaseStation()
		 * @generated
		 */
		EClass BASE_STATION = eINSTANCE.getBaseStation();

		/**
		 * The meta object literal for the '<em><b>Device</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BASE_STATION__DEVICE = eINSTANCE.getBaseStation_Device();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BASE_STATION__COLUMNS = eINSTANCE.getBaseStation_Columns();

		/**
		 * The meta object literal for the '<em><b>Part</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BASE_STATION__PART = eINSTANCE.getBaseStation_Part();

		/**
		 * The meta object literal for the '<em><b>Cost</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BASE_STATION__COST = eINSTANCE.getBaseStation_Cost();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.SensorImpl <em>Sensor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.SensorImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensor()
		 * @generated
		 */
		EClass SENSOR = eINSTANCE.getSensor();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__COLUMNS = eINSTANCE.getSensor_Columns();

		/**
		 * The meta object literal for the '<em><b>Part</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__PART = eINSTANCE.getSensor_Part();

		/**
		 * The meta object literal for the '<em><b>Cost</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__COST = eINSTANCE.getSensor_Cost();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.TargetImpl <em>Target</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.TargetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTarget()
		 * @generated
		 */
		EClass TARGET = eINSTANCE.getTarget();

		/**
		 * The meta object literal for the '<em><b>Sensor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET__SENSOR = eINSTANCE.getTarget_Sensor();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET__COLUMNS = eINSTANCE.getTarget_Columns();

		/**
		 * The meta object literal for the '<em><b>Zone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TARGET__ZONE = eINSTANCE.getTarget_Zone();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.CoverageImpl <em>Coverage</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.CoverageImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCoverage()
		 * @generated
		 */
		EClass COVERAGE = eINSTANCE.getCoverage();

		/**
		 * The meta object literal for the '<em><b>Sensor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COVERAGE__SENSOR = eINSTANCE.getCoverage_Sensor();

		/**
		 * The meta object literal for the '<em><b>Target</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COVERAGE__TARGET = eINSTANCE.getCoverage_Target();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.LinkImpl <em>Link</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.LinkImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getLink()
		 * @generated
		 */
		EClass LINK = eINSTANCE.getLink();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__FROM = eINSTANCE.getLink_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__TO = eINSTANCE.getLink_To();

		/**
		 * The meta object literal for the '<em><b>Cost</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__COST = eINSTANCE.getLink_Cost();

		/**
		 * The meta object literal for the '<em><b>Delivery</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__DELIVERY = eINSTANCE.getLink_Delivery();

		/**
		 * The meta object literal for the '<em><b>Rssi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__RSSI = eINSTANCE.getLink_Rssi();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.WallImpl <em>Wall</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.WallImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getWall()
		 * @generated
		 */
		EClass WALL = eINSTANCE.getWall();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WALL__ID = eINSTANCE.getWall_Id();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WALL__POINTS = eINSTANCE.getWall_Points();

		/**
		 * The meta object literal for the '<em><b>Blocks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WALL__BLOCKS = eINSTANCE.getWall_Blocks();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WALL__LOSS = eINSTANCE.getWall_Loss();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WALL__MATERIAL = eINSTANCE.getWall_Material();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PointImpl <em>Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PointImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPoint()
		 * @generated
		 */
		EClass POINT = eINSTANCE.getPoint();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINT__X = eINSTANCE.getPoint_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINT__Y = eINSTANCE.getPoint_Y();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.FloorPlanImpl <em>Floor Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.FloorPlanImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getFloorPlan()
		 * @generated
		 */
		EClass FLOOR_PLAN = eINSTANCE.getFloorPlan();

		/**
		 * The meta object literal for the '<em><b>Image</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__IMAGE = eINSTANCE.getFloorPlan_Image();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__X = eINSTANCE.getFloorPlan_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__Y = eINSTANCE.getFloorPlan_Y();

		/**
		 * The meta object literal for the '<em><b>Metres Per Pixel</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLOOR_PLAN__METRES_PER_PIXEL = eINSTANCE.getFloorPlan_MetresPerPixel();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PlanImpl <em>Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PlanImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPlan()
		 * @generated
		 */
		EClass PLAN = eINSTANCE.getPlan();

		/**
		 * The meta object literal for the '<em><b>Network Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__NETWORK_NAME = eINSTANCE.getPlan_NetworkName();

		/**
		 * The meta object literal for the '<em><b>Network Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__NETWORK_FINGERPRINT = eINSTANCE.getPlan_NetworkFingerprint();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__METHOD = eINSTANCE.getPlan_Method();

		/**
		 * The meta object literal for the '<em><b>Solver</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__SOLVER = eINSTANCE.getPlan_Solver();

		/**
		 * The meta object literal for the '<em><b>Lifetime</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__LIFETIME = eINSTANCE.getPlan_Lifetime();

		/**
		 * The meta object literal for the '<em><b>Horizon</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__HORIZON = eINSTANCE.getPlan_Horizon();

		/**
		 * The meta object literal for the '<em><b>Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__RESERVE = eINSTANCE.getPlan_Reserve();

		/**
		 * The meta object literal for the '<em><b>Rounds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__ROUNDS = eINSTANCE.getPlan_Rounds();

		/**
		 * The meta object literal for the '<em><b>Watches</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__WATCHES = eINSTANCE.getPlan_Watches();

		/**
		 * The meta object literal for the '<em><b>Routes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__ROUTES = eINSTANCE.getPlan_Routes();

		/**
		 * The meta object literal for the '<em><b>Certificate</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__CERTIFICATE = eINSTANCE.getPlan_Certificate();

		/**
		 * The meta object literal for the '<em><b>Most Sessions</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__MOST_SESSIONS = eINSTANCE.getPlan_MostSessions();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.DutyImpl <em>Duty</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.DutyImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDuty()
		 * @generated
		 */
		EClass DUTY = eINSTANCE.getDuty();

		/**
		 * The meta object literal for the '<em><b>Sensor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__SENSOR = eINSTANCE.getDuty_Sensor();

		/**
		 * The meta object literal for the '<em><b>Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__START = eINSTANCE.getDuty_Start();

		/**
		 * The meta object literal for the '<em><b>End</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__END = eINSTANCE.getDuty_End();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.WatchImpl <em>Watch</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.WatchImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getWatch()
		 * @generated
		 */
		EClass WATCH = eINSTANCE.getWatch();

		/**
		 * The meta object literal for the '<em><b>Target</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATCH__TARGET = eINSTANCE.getWatch_Target();

		/**
		 * The meta object literal for the '<em><b>Heading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATCH__HEADING = eINSTANCE.getWatch_Heading();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.RouteImpl <em>Route</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.RouteImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getRoute()
		 * @generated
		 */
		EClass ROUTE = eINSTANCE.getRoute();

		/**
		 * The meta object literal for the '<em><b>Next</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__NEXT = eINSTANCE.getRoute_Next();

		/**
		 * The meta object literal for the '<em><b>Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__POWER = eINSTANCE.getRoute_Power();

		/**
		 * The meta object literal for the '<em><b>Spreading Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__SPREADING_FACTOR = eINSTANCE.getRoute_SpreadingFactor();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.CertificateImpl <em>Certificate</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.CertificateImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCertificate()
		 * @generated
		 */
		EClass CERTIFICATE = eINSTANCE.getCertificate();

		/**
		 * The meta object literal for the '<em><b>Upper Bound</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CERTIFICATE__UPPER_BOUND = eINSTANCE.getCertificate_UpperBound();

		/**
		 * The meta object literal for the '<em><b>Energy Prices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CERTIFICATE__ENERGY_PRICES = eINSTANCE.getCertificate_EnergyPrices();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.EnergyPriceImpl <em>Energy Price</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.EnergyPriceImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getEnergyPrice()
		 * @generated
		 */
		EClass ENERGY_PRICE = eINSTANCE.getEnergyPrice();

		/**
		 * The meta object literal for the '<em><b>Sensor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_PRICE__SENSOR = eINSTANCE.getEnergyPrice_Sensor();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ENERGY_PRICE__PRICE = eINSTANCE.getEnergyPrice_Price();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.NotedImpl <em>Noted</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.NotedImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getNoted()
		 * @generated
		 */
		EClass NOTED = eINSTANCE.getNoted();

		/**
		 * The meta object literal for the '<em><b>Note</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NOTED__NOTE = eINSTANCE.getNoted_Note();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.RadioImpl <em>Radio</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.RadioImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getRadio()
		 * @generated
		 */
		EClass RADIO = eINSTANCE.getRadio();

		/**
		 * The meta object literal for the '<em><b>Bit Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__BIT_RATE = eINSTANCE.getRadio_BitRate();

		/**
		 * The meta object literal for the '<em><b>Payload Bytes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__PAYLOAD_BYTES = eINSTANCE.getRadio_PayloadBytes();

		/**
		 * The meta object literal for the '<em><b>Overhead Bytes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__OVERHEAD_BYTES = eINSTANCE.getRadio_OverheadBytes();

		/**
		 * The meta object literal for the '<em><b>Ack Bytes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__ACK_BYTES = eINSTANCE.getRadio_AckBytes();

		/**
		 * The meta object literal for the '<em><b>Tries</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__TRIES = eINSTANCE.getRadio_Tries();

		/**
		 * The meta object literal for the '<em><b>Before Send</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__BEFORE_SEND = eINSTANCE.getRadio_BeforeSend();

		/**
		 * The meta object literal for the '<em><b>Before Receive</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__BEFORE_RECEIVE = eINSTANCE.getRadio_BeforeReceive();

		/**
		 * The meta object literal for the '<em><b>Turnaround</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__TURNAROUND = eINSTANCE.getRadio_Turnaround();

		/**
		 * The meta object literal for the '<em><b>Ack Wait</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__ACK_WAIT = eINSTANCE.getRadio_AckWait();

		/**
		 * The meta object literal for the '<em><b>Loss At1m</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__LOSS_AT1M = eINSTANCE.getRadio_LossAt1m();

		/**
		 * The meta object literal for the '<em><b>Loss Exponent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__LOSS_EXPONENT = eINSTANCE.getRadio_LossExponent();

		/**
		 * The meta object literal for the '<em><b>Spread</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__SPREAD = eINSTANCE.getRadio_Spread();

		/**
		 * The meta object literal for the '<em><b>Highest Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__HIGHEST_POWER = eINSTANCE.getRadio_HighestPower();

		/**
		 * The meta object literal for the '<em><b>Margin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__MARGIN = eINSTANCE.getRadio_Margin();

		/**
		 * The meta object literal for the '<em><b>Duty Cycle</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADIO__DUTY_CYCLE = eINSTANCE.getRadio_DutyCycle();

		/**
		 * The meta object literal for the '<em><b>Lora</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RADIO__LORA = eINSTANCE.getRadio_Lora();

		/**
		 * The meta object literal for the '<em><b>Tsch</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RADIO__TSCH = eINSTANCE.getRadio_Tsch();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.DeviceImpl <em>Device</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.DeviceImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDevice()
		 * @generated
		 */
		EClass DEVICE = eINSTANCE.getDevice();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__ID = eINSTANCE.getDevice_Id();

		/**
		 * The meta object literal for the '<em><b>Voltage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__VOLTAGE = eINSTANCE.getDevice_Voltage();

		/**
		 * The meta object literal for the '<em><b>Sleep Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__SLEEP_CURRENT = eINSTANCE.getDevice_SleepCurrent();

		/**
		 * The meta object literal for the '<em><b>Receive Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__RECEIVE_CURRENT = eINSTANCE.getDevice_ReceiveCurrent();

		/**
		 * The meta object literal for the '<em><b>Listening</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__LISTENING = eINSTANCE.getDevice_Listening();

		/**
		 * The meta object literal for the '<em><b>Sensitivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__SENSITIVITY = eINSTANCE.getDevice_Sensitivity();

		/**
		 * The meta object literal for the '<em><b>Sample Charge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__SAMPLE_CHARGE = eINSTANCE.getDevice_SampleCharge();

		/**
		 * The meta object literal for the '<em><b>Levels</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DEVICE__LEVELS = eINSTANCE.getDevice_Levels();

		/**
		 * The meta object literal for the '<em><b>Wake Charge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__WAKE_CHARGE = eINSTANCE.getDevice_WakeCharge();

		/**
		 * The meta object literal for the '<em><b>Frame Charge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__FRAME_CHARGE = eINSTANCE.getDevice_FrameCharge();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PowerLevelImpl <em>Power Level</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PowerLevelImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPowerLevel()
		 * @generated
		 */
		EClass POWER_LEVEL = eINSTANCE.getPowerLevel();

		/**
		 * The meta object literal for the '<em><b>Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POWER_LEVEL__POWER = eINSTANCE.getPowerLevel_Power();

		/**
		 * The meta object literal for the '<em><b>Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POWER_LEVEL__CURRENT = eINSTANCE.getPowerLevel_Current();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PlanningDefaultsImpl <em>Planning Defaults</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PlanningDefaultsImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPlanningDefaults()
		 * @generated
		 */
		EClass PLANNING_DEFAULTS = eINSTANCE.getPlanningDefaults();

		/**
		 * The meta object literal for the '<em><b>Reserve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLANNING_DEFAULTS__RESERVE = eINSTANCE.getPlanningDefaults_Reserve();

		/**
		 * The meta object literal for the '<em><b>Horizon</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLANNING_DEFAULTS__HORIZON = eINSTANCE.getPlanningDefaults_Horizon();

		/**
		 * The meta object literal for the '<em><b>Rounds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLANNING_DEFAULTS__ROUNDS = eINSTANCE.getPlanningDefaults_Rounds();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PresetsImpl <em>Presets</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PresetsImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPresets()
		 * @generated
		 */
		EClass PRESETS = eINSTANCE.getPresets();

		/**
		 * The meta object literal for the '<em><b>Protocols</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRESETS__PROTOCOLS = eINSTANCE.getPresets_Protocols();

		/**
		 * The meta object literal for the '<em><b>Listening</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRESETS__LISTENING = eINSTANCE.getPresets_Listening();

		/**
		 * The meta object literal for the '<em><b>Devices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRESETS__DEVICES = eINSTANCE.getPresets_Devices();

		/**
		 * The meta object literal for the '<em><b>Cells</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRESETS__CELLS = eINSTANCE.getPresets_Cells();

		/**
		 * The meta object literal for the '<em><b>Walls</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRESETS__WALLS = eINSTANCE.getPresets_Walls();

		/**
		 * The meta object literal for the '<em><b>Sensing</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PRESETS__SENSING = eINSTANCE.getPresets_Sensing();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PresetImpl <em>Preset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PresetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPreset()
		 * @generated
		 */
		EClass PRESET = eINSTANCE.getPreset();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRESET__ID = eINSTANCE.getPreset_Id();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRESET__DESCRIPTION = eINSTANCE.getPreset_Description();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRESET__SOURCE = eINSTANCE.getPreset_Source();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.ProtocolPresetImpl <em>Protocol Preset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.ProtocolPresetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getProtocolPreset()
		 * @generated
		 */
		EClass PROTOCOL_PRESET = eINSTANCE.getProtocolPreset();

		/**
		 * The meta object literal for the '<em><b>Radio</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROTOCOL_PRESET__RADIO = eINSTANCE.getProtocolPreset_Radio();

		/**
		 * The meta object literal for the '<em><b>Relays</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROTOCOL_PRESET__RELAYS = eINSTANCE.getProtocolPreset_Relays();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.ListeningPresetImpl <em>Listening Preset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.ListeningPresetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getListeningPreset()
		 * @generated
		 */
		EClass LISTENING_PRESET = eINSTANCE.getListeningPreset();

		/**
		 * The meta object literal for the '<em><b>Listening</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LISTENING_PRESET__LISTENING = eINSTANCE.getListeningPreset_Listening();

		/**
		 * The meta object literal for the '<em><b>Protocol</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LISTENING_PRESET__PROTOCOL = eINSTANCE.getListeningPreset_Protocol();

		/**
		 * The meta object literal for the '<em><b>Relays</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LISTENING_PRESET__RELAYS = eINSTANCE.getListeningPreset_Relays();

		/**
		 * The meta object literal for the '<em><b>Routing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LISTENING_PRESET__ROUTING = eINSTANCE.getListeningPreset_Routing();

		/**
		 * The meta object literal for the '<em><b>Tsch</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LISTENING_PRESET__TSCH = eINSTANCE.getListeningPreset_Tsch();

		/**
		 * The meta object literal for the '<em><b>Poll Interval</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LISTENING_PRESET__POLL_INTERVAL = eINSTANCE.getListeningPreset_PollInterval();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.DevicePresetImpl <em>Device Preset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.DevicePresetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDevicePreset()
		 * @generated
		 */
		EClass DEVICE_PRESET = eINSTANCE.getDevicePreset();

		/**
		 * The meta object literal for the '<em><b>Protocols</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE_PRESET__PROTOCOLS = eINSTANCE.getDevicePreset_Protocols();

		/**
		 * The meta object literal for the '<em><b>Device</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DEVICE_PRESET__DEVICE = eINSTANCE.getDevicePreset_Device();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.CellPresetImpl <em>Cell Preset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.CellPresetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCellPreset()
		 * @generated
		 */
		EClass CELL_PRESET = eINSTANCE.getCellPreset();

		/**
		 * The meta object literal for the '<em><b>Capacity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CELL_PRESET__CAPACITY = eINSTANCE.getCellPreset_Capacity();

		/**
		 * The meta object literal for the '<em><b>Voltage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CELL_PRESET__VOLTAGE = eINSTANCE.getCellPreset_Voltage();

		/**
		 * The meta object literal for the '<em><b>Self Discharge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CELL_PRESET__SELF_DISCHARGE = eINSTANCE.getCellPreset_SelfDischarge();

		/**
		 * The meta object literal for the '<em><b>Shelf Life</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CELL_PRESET__SHELF_LIFE = eINSTANCE.getCellPreset_ShelfLife();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.WallPresetImpl <em>Wall Preset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.WallPresetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getWallPreset()
		 * @generated
		 */
		EClass WALL_PRESET = eINSTANCE.getWallPreset();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WALL_PRESET__LOSS = eINSTANCE.getWallPreset_Loss();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.LoraImpl <em>Lora</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.LoraImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getLora()
		 * @generated
		 */
		EClass LORA = eINSTANCE.getLora();

		/**
		 * The meta object literal for the '<em><b>Bandwidth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LORA__BANDWIDTH = eINSTANCE.getLora_Bandwidth();

		/**
		 * The meta object literal for the '<em><b>Fastest</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LORA__FASTEST = eINSTANCE.getLora_Fastest();

		/**
		 * The meta object literal for the '<em><b>Slowest</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LORA__SLOWEST = eINSTANCE.getLora_Slowest();

		/**
		 * The meta object literal for the '<em><b>Second Window</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LORA__SECOND_WINDOW = eINSTANCE.getLora_SecondWindow();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.TschImpl <em>Tsch</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.TschImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getTsch()
		 * @generated
		 */
		EClass TSCH = eINSTANCE.getTsch();

		/**
		 * The meta object literal for the '<em><b>Slot</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TSCH__SLOT = eINSTANCE.getTsch_Slot();

		/**
		 * The meta object literal for the '<em><b>Slotframe</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TSCH__SLOTFRAME = eINSTANCE.getTsch_Slotframe();

		/**
		 * The meta object literal for the '<em><b>Spare</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TSCH__SPARE = eINSTANCE.getTsch_Spare();

		/**
		 * The meta object literal for the '<em><b>Channels</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TSCH__CHANNELS = eINSTANCE.getTsch_Channels();

		/**
		 * The meta object literal for the '<em><b>Beacon Interval</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TSCH__BEACON_INTERVAL = eINSTANCE.getTsch_BeaconInterval();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.SensingPresetImpl <em>Sensing Preset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.SensingPresetImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensingPreset()
		 * @generated
		 */
		EClass SENSING_PRESET = eINSTANCE.getSensingPreset();

		/**
		 * The meta object literal for the '<em><b>Sample Charge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSING_PRESET__SAMPLE_CHARGE = eINSTANCE.getSensingPreset_SampleCharge();

		/**
		 * The meta object literal for the '<em><b>Sleep Current</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSING_PRESET__SLEEP_CURRENT = eINSTANCE.getSensingPreset_SleepCurrent();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.DesignImpl <em>Design</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.DesignImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getDesign()
		 * @generated
		 */
		EClass DESIGN = eINSTANCE.getDesign();

		/**
		 * The meta object literal for the '<em><b>Life</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__LIFE = eINSTANCE.getDesign_Life();

		/**
		 * The meta object literal for the '<em><b>Survive</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__SURVIVE = eINSTANCE.getDesign_Survive();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__PARTS = eINSTANCE.getDesign_Parts();

		/**
		 * The meta object literal for the '<em><b>Places</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__PLACES = eINSTANCE.getDesign_Places();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PartImpl <em>Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PartImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPart()
		 * @generated
		 */
		EClass PART = eINSTANCE.getPart();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__ID = eINSTANCE.getPart_Id();

		/**
		 * The meta object literal for the '<em><b>Cost</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__COST = eINSTANCE.getPart_Cost();

		/**
		 * The meta object literal for the '<em><b>Sensor</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PART__SENSOR = eINSTANCE.getPart_Sensor();

		/**
		 * The meta object literal for the '<em><b>Base Station</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PART__BASE_STATION = eINSTANCE.getPart_BaseStation();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.SensorPartImpl <em>Sensor Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.SensorPartImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSensorPart()
		 * @generated
		 */
		EClass SENSOR_PART = eINSTANCE.getSensorPart();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR_PART__Z = eINSTANCE.getSensorPart_Z();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.BasePartImpl <em>Base Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.BasePartImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getBasePart()
		 * @generated
		 */
		EClass BASE_PART = eINSTANCE.getBasePart();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BASE_PART__Z = eINSTANCE.getBasePart_Z();

		/**
		 * The meta object literal for the '<em><b>Device</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BASE_PART__DEVICE = eINSTANCE.getBasePart_Device();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PlaceImpl <em>Place</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PlaceImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPlace()
		 * @generated
		 */
		EClass PLACE = eINSTANCE.getPlace();

		/**
		 * The meta object literal for the '<em><b>Heading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLACE__HEADING = eINSTANCE.getPlace_Heading();

		/**
		 * The meta object literal for the '<em><b>Cost</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLACE__COST = eINSTANCE.getPlace_Cost();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLACE__PARTS = eINSTANCE.getPlace_Parts();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLACE__COLUMNS = eINSTANCE.getPlace_Columns();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.PartNameImpl <em>Part Name</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.PartNameImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getPartName()
		 * @generated
		 */
		EClass PART_NAME = eINSTANCE.getPartName();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART_NAME__ID = eINSTANCE.getPartName_Id();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.ZoneImpl <em>Zone</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.ZoneImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getZone()
		 * @generated
		 */
		EClass ZONE = eINSTANCE.getZone();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZONE__ID = eINSTANCE.getZone_Id();

		/**
		 * The meta object literal for the '<em><b>Area</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZONE__AREA = eINSTANCE.getZone_Area();

		/**
		 * The meta object literal for the '<em><b>Every</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZONE__EVERY = eINSTANCE.getZone_Every();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ZONE__POINTS = eINSTANCE.getZone_Points();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.internal.impl.LabelImpl <em>Label</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.LabelImpl
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getLabel()
		 * @generated
		 */
		EClass LABEL = eINSTANCE.getLabel();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABEL__TEXT = eINSTANCE.getLabel_Text();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABEL__X = eINSTANCE.getLabel_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABEL__Y = eINSTANCE.getLabel_Y();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.Blocks <em>Blocks</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.Blocks
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getBlocks()
		 * @generated
		 */
		EEnum BLOCKS = eINSTANCE.getBlocks();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.RoutingRule <em>Routing Rule</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.RoutingRule
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getRoutingRule()
		 * @generated
		 */
		EEnum ROUTING_RULE = eINSTANCE.getRoutingRule();

		/**
		 * The meta object literal for the '{@link org.longwatch.model.Survival <em>Survival</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.Survival
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getSurvival()
		 * @generated
		 */
		EEnum SURVIVAL = eINSTANCE.getSurvival();

		/**
		 * The meta object literal for the '<em>Energy</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getEnergy()
		 * @generated
		 */
		EDataType ENERGY = eINSTANCE.getEnergy();

		/**
		 * The meta object literal for the '<em>Capacity</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.longwatch.model.internal.impl.LongwatchPackageImpl#getCapacity()
		 * @generated
		 */
		EDataType CAPACITY = eINSTANCE.getCapacity();

	}

} //LongwatchPackage
