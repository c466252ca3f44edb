/**
 */
package org.longwatch.model.internal.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.longwatch.model.*;

import org.longwatch.model.internal.Keywords;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class LongwatchFactoryImpl extends EFactoryImpl implements LongwatchFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static LongwatchFactory init() {
		try {
			LongwatchFactory theLongwatchFactory = (LongwatchFactory)EPackage.Registry.INSTANCE.getEFactory(LongwatchPackage.eNS_URI);
			if (theLongwatchFactory != null) {
				return theLongwatchFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new LongwatchFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LongwatchFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case LongwatchPackage.NETWORK: return createNetwork();
			case LongwatchPackage.ORIGIN: return createOrigin();
			case LongwatchPackage.ENERGY_MODEL: return createEnergyModel();
			case LongwatchPackage.SENSOR_DEFAULTS: return createSensorDefaults();
			case LongwatchPackage.TARGET_DEFAULTS: return createTargetDefaults();
			case LongwatchPackage.BASE_STATION: return createBaseStation();
			case LongwatchPackage.SENSOR: return createSensor();
			case LongwatchPackage.TARGET: return createTarget();
			case LongwatchPackage.COVERAGE: return createCoverage();
			case LongwatchPackage.LINK: return createLink();
			case LongwatchPackage.WALL: return createWall();
			case LongwatchPackage.POINT: return createPoint();
			case LongwatchPackage.FLOOR_PLAN: return createFloorPlan();
			case LongwatchPackage.PLAN: return createPlan();
			case LongwatchPackage.WATCH: return createWatch();
			case LongwatchPackage.ROUTE: return createRoute();
			case LongwatchPackage.CERTIFICATE: return createCertificate();
			case LongwatchPackage.ENERGY_PRICE: return createEnergyPrice();
			case LongwatchPackage.RADIO: return createRadio();
			case LongwatchPackage.DEVICE: return createDevice();
			case LongwatchPackage.POWER_LEVEL: return createPowerLevel();
			case LongwatchPackage.PLANNING_DEFAULTS: return createPlanningDefaults();
			case LongwatchPackage.PRESETS: return createPresets();
			case LongwatchPackage.PROTOCOL_PRESET: return createProtocolPreset();
			case LongwatchPackage.LISTENING_PRESET: return createListeningPreset();
			case LongwatchPackage.DEVICE_PRESET: return createDevicePreset();
			case LongwatchPackage.CELL_PRESET: return createCellPreset();
			case LongwatchPackage.WALL_PRESET: return createWallPreset();
			case LongwatchPackage.LORA: return createLora();
			case LongwatchPackage.TSCH: return createTsch();
			case LongwatchPackage.SENSING_PRESET: return createSensingPreset();
			case LongwatchPackage.DESIGN: return createDesign();
			case LongwatchPackage.PART: return createPart();
			case LongwatchPackage.SENSOR_PART: return createSensorPart();
			case LongwatchPackage.BASE_PART: return createBasePart();
			case LongwatchPackage.PLACE: return createPlace();
			case LongwatchPackage.PART_NAME: return createPartName();
			case LongwatchPackage.ZONE: return createZone();
			case LongwatchPackage.LABEL: return createLabel();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case LongwatchPackage.BLOCKS:
				return createBlocksFromString(eDataType, initialValue);
			case LongwatchPackage.ROUTING_RULE:
				return createRoutingRuleFromString(eDataType, initialValue);
			case LongwatchPackage.SURVIVAL:
				return createSurvivalFromString(eDataType, initialValue);
			case LongwatchPackage.ENERGY:
				return createEnergyFromString(eDataType, initialValue);
			case LongwatchPackage.CAPACITY:
				return createCapacityFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case LongwatchPackage.BLOCKS:
				return convertBlocksToString(eDataType, instanceValue);
			case LongwatchPackage.ROUTING_RULE:
				return convertRoutingRuleToString(eDataType, instanceValue);
			case LongwatchPackage.SURVIVAL:
				return convertSurvivalToString(eDataType, instanceValue);
			case LongwatchPackage.ENERGY:
				return convertEnergyToString(eDataType, instanceValue);
			case LongwatchPackage.CAPACITY:
				return convertCapacityToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Network createNetwork() {
		NetworkImpl network = new NetworkImpl();
		return network;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Origin createOrigin() {
		OriginImpl origin = new OriginImpl();
		return origin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EnergyModel createEnergyModel() {
		EnergyModelImpl energyModel = new EnergyModelImpl();
		return energyModel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SensorDefaults createSensorDefaults() {
		SensorDefaultsImpl sensorDefaults = new SensorDefaultsImpl();
		return sensorDefaults;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TargetDefaults createTargetDefaults() {
		TargetDefaultsImpl targetDefaults = new TargetDefaultsImpl();
		return targetDefaults;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BaseStation createBaseStation() {
		BaseStationImpl baseStation = new BaseStationImpl();
		return baseStation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Sensor createSensor() {
		SensorImpl sensor = new SensorImpl();
		return sensor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Target createTarget() {
		TargetImpl target = new TargetImpl();
		return target;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Coverage createCoverage() {
		CoverageImpl coverage = new CoverageImpl();
		return coverage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Link createLink() {
		LinkImpl link = new LinkImpl();
		return link;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Wall createWall() {
		WallImpl wall = new WallImpl();
		return wall;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point createPoint() {
		PointImpl point = new PointImpl();
		return point;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FloorPlan createFloorPlan() {
		FloorPlanImpl floorPlan = new FloorPlanImpl();
		return floorPlan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Plan createPlan() {
		PlanImpl plan = new PlanImpl();
		return plan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Watch createWatch() {
		WatchImpl watch = new WatchImpl();
		return watch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Route createRoute() {
		RouteImpl route = new RouteImpl();
		return route;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Certificate createCertificate() {
		CertificateImpl certificate = new CertificateImpl();
		return certificate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EnergyPrice createEnergyPrice() {
		EnergyPriceImpl energyPrice = new EnergyPriceImpl();
		return energyPrice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Radio createRadio() {
		RadioImpl radio = new RadioImpl();
		return radio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Device createDevice() {
		DeviceImpl device = new DeviceImpl();
		return device;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PowerLevel createPowerLevel() {
		PowerLevelImpl powerLevel = new PowerLevelImpl();
		return powerLevel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PlanningDefaults createPlanningDefaults() {
		PlanningDefaultsImpl planningDefaults = new PlanningDefaultsImpl();
		return planningDefaults;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Presets createPresets() {
		PresetsImpl presets = new PresetsImpl();
		return presets;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProtocolPreset createProtocolPreset() {
		ProtocolPresetImpl protocolPreset = new ProtocolPresetImpl();
		return protocolPreset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ListeningPreset createListeningPreset() {
		ListeningPresetImpl listeningPreset = new ListeningPresetImpl();
		return listeningPreset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DevicePreset createDevicePreset() {
		DevicePresetImpl devicePreset = new DevicePresetImpl();
		return devicePreset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CellPreset createCellPreset() {
		CellPresetImpl cellPreset = new CellPresetImpl();
		return cellPreset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WallPreset createWallPreset() {
		WallPresetImpl wallPreset = new WallPresetImpl();
		return wallPreset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Lora createLora() {
		LoraImpl lora = new LoraImpl();
		return lora;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Tsch createTsch() {
		TschImpl tsch = new TschImpl();
		return tsch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SensingPreset createSensingPreset() {
		SensingPresetImpl sensingPreset = new SensingPresetImpl();
		return sensingPreset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Design createDesign() {
		DesignImpl design = new DesignImpl();
		return design;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Part createPart() {
		PartImpl part = new PartImpl();
		return part;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SensorPart createSensorPart() {
		SensorPartImpl sensorPart = new SensorPartImpl();
		return sensorPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BasePart createBasePart() {
		BasePartImpl basePart = new BasePartImpl();
		return basePart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Place createPlace() {
		PlaceImpl place = new PlaceImpl();
		return place;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PartName createPartName() {
		PartNameImpl partName = new PartNameImpl();
		return partName;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Zone createZone() {
		ZoneImpl zone = new ZoneImpl();
		return zone;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label createLabel() {
		LabelImpl label = new LabelImpl();
		return label;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Blocks createBlocksFromString(EDataType eDataType, String initialValue) {
		Blocks result = Blocks.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBlocksToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RoutingRule createRoutingRuleFromString(EDataType eDataType, String initialValue) {
		RoutingRule result = RoutingRule.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRoutingRuleToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Survival createSurvivalFromString(EDataType eDataType, String initialValue) {
		Survival result = Survival.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSurvivalToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public double createEnergy(final String it) {
		return Keywords.parseEnergy(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Double createEnergyFromString(EDataType eDataType, String initialValue) {
		return createEnergy(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertEnergy(final double it) {
		return Keywords.printEnergy(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertEnergyToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : convertEnergy((Double)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public int createCapacity(final String it) {
		return Keywords.parseCapacity(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Integer createCapacityFromString(EDataType eDataType, String initialValue) {
		return createCapacity(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCapacity(final int it) {
		return Keywords.printCapacity(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCapacityToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : convertCapacity((Integer)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LongwatchPackage getLongwatchPackage() {
		return (LongwatchPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static LongwatchPackage getPackage() {
		return LongwatchPackage.eINSTANCE;
	}

} //LongwatchFactoryImpl
