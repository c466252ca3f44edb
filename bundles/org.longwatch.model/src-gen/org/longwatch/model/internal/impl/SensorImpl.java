/**
 */
package org.longwatch.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Noted;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorSettings;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sensor</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getEnergy <em>Energy</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getSensingRange <em>Sensing Range</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getRadioRange <em>Radio Range</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getK <em>K</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getIdlePower <em>Idle Power</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getHeading <em>Heading</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getFieldOfView <em>Field Of View</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#isEnabled <em>Enabled</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#isRelays <em>Relays</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getDevice <em>Device</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getCell <em>Cell</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getFullEnergy <em>Full Energy</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getWatchPower <em>Watch Power</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#isSteerable <em>Steerable</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getHeldBack <em>Held Back</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getNote <em>Note</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getPart <em>Part</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.SensorImpl#getCost <em>Cost</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SensorImpl extends NodeImpl implements Sensor {
	/**
	 * The default value of the '{@link #getEnergy() <em>Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnergy()
	 * @generated
	 * @ordered
	 */
	protected static final double ENERGY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEnergy() <em>Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnergy()
	 * @generated
	 * @ordered
	 */
	protected double energy = ENERGY_EDEFAULT;

	/**
	 * This is true if the Energy attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean energyESet;

	/**
	 * The default value of the '{@link #getSensingRange() <em>Sensing Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensingRange()
	 * @generated
	 * @ordered
	 */
	protected static final double SENSING_RANGE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSensingRange() <em>Sensing Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensingRange()
	 * @generated
	 * @ordered
	 */
	protected double sensingRange = SENSING_RANGE_EDEFAULT;

	/**
	 * This is true if the Sensing Range attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean sensingRangeESet;

	/**
	 * The default value of the '{@link #getRadioRange() <em>Radio Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadioRange()
	 * @generated
	 * @ordered
	 */
	protected static final double RADIO_RANGE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRadioRange() <em>Radio Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadioRange()
	 * @generated
	 * @ordered
	 */
	protected double radioRange = RADIO_RANGE_EDEFAULT;

	/**
	 * This is true if the Radio Range attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean radioRangeESet;

	/**
	 * The default value of the '{@link #getK() <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getK()
	 * @generated
	 * @ordered
	 */
	protected static final int K_EDEFAULT = 2147483647;

	/**
	 * The cached value of the '{@link #getK() <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getK()
	 * @generated
	 * @ordered
	 */
	protected int k = K_EDEFAULT;

	/**
	 * This is true if the K attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean kESet;

	/**
	 * The default value of the '{@link #getIdlePower() <em>Idle Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdlePower()
	 * @generated
	 * @ordered
	 */
	protected static final double IDLE_POWER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getIdlePower() <em>Idle Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIdlePower()
	 * @generated
	 * @ordered
	 */
	protected double idlePower = IDLE_POWER_EDEFAULT;

	/**
	 * This is true if the Idle Power attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean idlePowerESet;

	/**
	 * The default value of the '{@link #getHeading() <em>Heading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeading()
	 * @generated
	 * @ordered
	 */
	protected static final double HEADING_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeading() <em>Heading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeading()
	 * @generated
	 * @ordered
	 */
	protected double heading = HEADING_EDEFAULT;

	/**
	 * This is true if the Heading attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean headingESet;

	/**
	 * The default value of the '{@link #getFieldOfView() <em>Field Of View</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFieldOfView()
	 * @generated
	 * @ordered
	 */
	protected static final double FIELD_OF_VIEW_EDEFAULT = 360.0;

	/**
	 * The cached value of the '{@link #getFieldOfView() <em>Field Of View</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFieldOfView()
	 * @generated
	 * @ordered
	 */
	protected double fieldOfView = FIELD_OF_VIEW_EDEFAULT;

	/**
	 * This is true if the Field Of View attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean fieldOfViewESet;

	/**
	 * The default value of the '{@link #isEnabled() <em>Enabled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEnabled()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ENABLED_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isEnabled() <em>Enabled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEnabled()
	 * @generated
	 * @ordered
	 */
	protected boolean enabled = ENABLED_EDEFAULT;

	/**
	 * This is true if the Enabled attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean enabledESet;

	/**
	 * The default value of the '{@link #isRelays() <em>Relays</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRelays()
	 * @generated
	 * @ordered
	 */
	protected static final boolean RELAYS_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isRelays() <em>Relays</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRelays()
	 * @generated
	 * @ordered
	 */
	protected boolean relays = RELAYS_EDEFAULT;

	/**
	 * This is true if the Relays attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean relaysESet;

	/**
	 * The default value of the '{@link #getDevice() <em>Device</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDevice()
	 * @generated
	 * @ordered
	 */
	protected static final String DEVICE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDevice() <em>Device</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDevice()
	 * @generated
	 * @ordered
	 */
	protected String device = DEVICE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCell() <em>Cell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCell()
	 * @generated
	 * @ordered
	 */
	protected static final String CELL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCell() <em>Cell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCell()
	 * @generated
	 * @ordered
	 */
	protected String cell = CELL_EDEFAULT;

	/**
	 * The default value of the '{@link #getFullEnergy() <em>Full Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFullEnergy()
	 * @generated
	 * @ordered
	 */
	protected static final double FULL_ENERGY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFullEnergy() <em>Full Energy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFullEnergy()
	 * @generated
	 * @ordered
	 */
	protected double fullEnergy = FULL_ENERGY_EDEFAULT;

	/**
	 * This is true if the Full Energy attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean fullEnergyESet;

	/**
	 * The default value of the '{@link #getWatchPower() <em>Watch Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWatchPower()
	 * @generated
	 * @ordered
	 */
	protected static final double WATCH_POWER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWatchPower() <em>Watch Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWatchPower()
	 * @generated
	 * @ordered
	 */
	protected double watchPower = WATCH_POWER_EDEFAULT;

	/**
	 * This is true if the Watch Power attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean watchPowerESet;

	/**
	 * The default value of the '{@link #isSteerable() <em>Steerable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSteerable()
	 * @generated
	 * @ordered
	 */
	protected static final boolean STEERABLE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSteerable() <em>Steerable</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSteerable()
	 * @generated
	 * @ordered
	 */
	protected boolean steerable = STEERABLE_EDEFAULT;

	/**
	 * This is true if the Steerable attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean steerableESet;

	/**
	 * The default value of the '{@link #getHeldBack() <em>Held Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeldBack()
	 * @generated
	 * @ordered
	 */
	protected static final double HELD_BACK_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeldBack() <em>Held Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeldBack()
	 * @generated
	 * @ordered
	 */
	protected double heldBack = HELD_BACK_EDEFAULT;

	/**
	 * This is true if the Held Back attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean heldBackESet;

	/**
	 * The default value of the '{@link #getNote() <em>Note</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNote()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNote() <em>Note</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNote()
	 * @generated
	 * @ordered
	 */
	protected String note = NOTE_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected static final String COLUMNS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected String columns = COLUMNS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPart() <em>Part</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPart()
	 * @generated
	 * @ordered
	 */
	protected static final String PART_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPart() <em>Part</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPart()
	 * @generated
	 * @ordered
	 */
	protected String part = PART_EDEFAULT;

	/**
	 * The default value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected static final double COST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected double cost = COST_EDEFAULT;

	/**
	 * This is true if the Cost attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean costESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SensorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return LongwatchPackage.Literals.SENSOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEnergy() {
		return energy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnergy(double newEnergy) {
		double oldEnergy = energy;
		energy = newEnergy;
		boolean oldEnergyESet = energyESet;
		energyESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__ENERGY, oldEnergy, energy, !oldEnergyESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEnergy() {
		double oldEnergy = energy;
		boolean oldEnergyESet = energyESet;
		energy = ENERGY_EDEFAULT;
		energyESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__ENERGY, oldEnergy, ENERGY_EDEFAULT, oldEnergyESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEnergy() {
		return energyESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSensingRange() {
		return sensingRange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSensingRange(double newSensingRange) {
		double oldSensingRange = sensingRange;
		sensingRange = newSensingRange;
		boolean oldSensingRangeESet = sensingRangeESet;
		sensingRangeESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__SENSING_RANGE, oldSensingRange, sensingRange, !oldSensingRangeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSensingRange() {
		double oldSensingRange = sensingRange;
		boolean oldSensingRangeESet = sensingRangeESet;
		sensingRange = SENSING_RANGE_EDEFAULT;
		sensingRangeESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__SENSING_RANGE, oldSensingRange, SENSING_RANGE_EDEFAULT, oldSensingRangeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSensingRange() {
		return sensingRangeESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRadioRange() {
		return radioRange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadioRange(double newRadioRange) {
		double oldRadioRange = radioRange;
		radioRange = newRadioRange;
		boolean oldRadioRangeESet = radioRangeESet;
		radioRangeESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__RADIO_RANGE, oldRadioRange, radioRange, !oldRadioRangeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRadioRange() {
		double oldRadioRange = radioRange;
		boolean oldRadioRangeESet = radioRangeESet;
		radioRange = RADIO_RANGE_EDEFAULT;
		radioRangeESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__RADIO_RANGE, oldRadioRange, RADIO_RANGE_EDEFAULT, oldRadioRangeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRadioRange() {
		return radioRangeESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getK() {
		return k;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setK(int newK) {
		int oldK = k;
		k = newK;
		boolean oldKESet = kESet;
		kESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__K, oldK, k, !oldKESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetK() {
		int oldK = k;
		boolean oldKESet = kESet;
		k = K_EDEFAULT;
		kESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__K, oldK, K_EDEFAULT, oldKESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetK() {
		return kESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getIdlePower() {
		return idlePower;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIdlePower(double newIdlePower) {
		double oldIdlePower = idlePower;
		idlePower = newIdlePower;
		boolean oldIdlePowerESet = idlePowerESet;
		idlePowerESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__IDLE_POWER, oldIdlePower, idlePower, !oldIdlePowerESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetIdlePower() {
		double oldIdlePower = idlePower;
		boolean oldIdlePowerESet = idlePowerESet;
		idlePower = IDLE_POWER_EDEFAULT;
		idlePowerESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__IDLE_POWER, oldIdlePower, IDLE_POWER_EDEFAULT, oldIdlePowerESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetIdlePower() {
		return idlePowerESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeading() {
		return heading;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeading(double newHeading) {
		double oldHeading = heading;
		heading = newHeading;
		boolean oldHeadingESet = headingESet;
		headingESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__HEADING, oldHeading, heading, !oldHeadingESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetHeading() {
		double oldHeading = heading;
		boolean oldHeadingESet = headingESet;
		heading = HEADING_EDEFAULT;
		headingESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__HEADING, oldHeading, HEADING_EDEFAULT, oldHeadingESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetHeading() {
		return headingESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFieldOfView() {
		return fieldOfView;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFieldOfView(double newFieldOfView) {
		double oldFieldOfView = fieldOfView;
		fieldOfView = newFieldOfView;
		boolean oldFieldOfViewESet = fieldOfViewESet;
		fieldOfViewESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__FIELD_OF_VIEW, oldFieldOfView, fieldOfView, !oldFieldOfViewESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFieldOfView() {
		double oldFieldOfView = fieldOfView;
		boolean oldFieldOfViewESet = fieldOfViewESet;
		fieldOfView = FIELD_OF_VIEW_EDEFAULT;
		fieldOfViewESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__FIELD_OF_VIEW, oldFieldOfView, FIELD_OF_VIEW_EDEFAULT, oldFieldOfViewESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFieldOfView() {
		return fieldOfViewESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEnabled() {
		return enabled;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnabled(boolean newEnabled) {
		boolean oldEnabled = enabled;
		enabled = newEnabled;
		boolean oldEnabledESet = enabledESet;
		enabledESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__ENABLED, oldEnabled, enabled, !oldEnabledESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEnabled() {
		boolean oldEnabled = enabled;
		boolean oldEnabledESet = enabledESet;
		enabled = ENABLED_EDEFAULT;
		enabledESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__ENABLED, oldEnabled, ENABLED_EDEFAULT, oldEnabledESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEnabled() {
		return enabledESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRelays() {
		return relays;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRelays(boolean newRelays) {
		boolean oldRelays = relays;
		relays = newRelays;
		boolean oldRelaysESet = relaysESet;
		relaysESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__RELAYS, oldRelays, relays, !oldRelaysESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRelays() {
		boolean oldRelays = relays;
		boolean oldRelaysESet = relaysESet;
		relays = RELAYS_EDEFAULT;
		relaysESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__RELAYS, oldRelays, RELAYS_EDEFAULT, oldRelaysESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRelays() {
		return relaysESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDevice() {
		return device;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDevice(String newDevice) {
		String oldDevice = device;
		device = newDevice;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__DEVICE, oldDevice, device));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCell() {
		return cell;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCell(String newCell) {
		String oldCell = cell;
		cell = newCell;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__CELL, oldCell, cell));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFullEnergy() {
		return fullEnergy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFullEnergy(double newFullEnergy) {
		double oldFullEnergy = fullEnergy;
		fullEnergy = newFullEnergy;
		boolean oldFullEnergyESet = fullEnergyESet;
		fullEnergyESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__FULL_ENERGY, oldFullEnergy, fullEnergy, !oldFullEnergyESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFullEnergy() {
		double oldFullEnergy = fullEnergy;
		boolean oldFullEnergyESet = fullEnergyESet;
		fullEnergy = FULL_ENERGY_EDEFAULT;
		fullEnergyESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__FULL_ENERGY, oldFullEnergy, FULL_ENERGY_EDEFAULT, oldFullEnergyESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFullEnergy() {
		return fullEnergyESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWatchPower() {
		return watchPower;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWatchPower(double newWatchPower) {
		double oldWatchPower = watchPower;
		watchPower = newWatchPower;
		boolean oldWatchPowerESet = watchPowerESet;
		watchPowerESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__WATCH_POWER, oldWatchPower, watchPower, !oldWatchPowerESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetWatchPower() {
		double oldWatchPower = watchPower;
		boolean oldWatchPowerESet = watchPowerESet;
		watchPower = WATCH_POWER_EDEFAULT;
		watchPowerESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__WATCH_POWER, oldWatchPower, WATCH_POWER_EDEFAULT, oldWatchPowerESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetWatchPower() {
		return watchPowerESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSteerable() {
		return steerable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSteerable(boolean newSteerable) {
		boolean oldSteerable = steerable;
		steerable = newSteerable;
		boolean oldSteerableESet = steerableESet;
		steerableESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__STEERABLE, oldSteerable, steerable, !oldSteerableESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSteerable() {
		boolean oldSteerable = steerable;
		boolean oldSteerableESet = steerableESet;
		steerable = STEERABLE_EDEFAULT;
		steerableESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__STEERABLE, oldSteerable, STEERABLE_EDEFAULT, oldSteerableESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSteerable() {
		return steerableESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeldBack() {
		return heldBack;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeldBack(double newHeldBack) {
		double oldHeldBack = heldBack;
		heldBack = newHeldBack;
		boolean oldHeldBackESet = heldBackESet;
		heldBackESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__HELD_BACK, oldHeldBack, heldBack, !oldHeldBackESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetHeldBack() {
		double oldHeldBack = heldBack;
		boolean oldHeldBackESet = heldBackESet;
		heldBack = HELD_BACK_EDEFAULT;
		heldBackESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__HELD_BACK, oldHeldBack, HELD_BACK_EDEFAULT, oldHeldBackESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetHeldBack() {
		return heldBackESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNote() {
		return note;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNote(String newNote) {
		String oldNote = note;
		note = newNote;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__NOTE, oldNote, note));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getColumns() {
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumns(String newColumns) {
		String oldColumns = columns;
		columns = newColumns;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__COLUMNS, oldColumns, columns));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPart() {
		return part;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPart(String newPart) {
		String oldPart = part;
		part = newPart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__PART, oldPart, part));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCost() {
		return cost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCost(double newCost) {
		double oldCost = cost;
		cost = newCost;
		boolean oldCostESet = costESet;
		costESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.SENSOR__COST, oldCost, cost, !oldCostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCost() {
		double oldCost = cost;
		boolean oldCostESet = costESet;
		cost = COST_EDEFAULT;
		costESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.SENSOR__COST, oldCost, COST_EDEFAULT, oldCostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCost() {
		return costESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case LongwatchPackage.SENSOR__ENERGY:
				return getEnergy();
			case LongwatchPackage.SENSOR__SENSING_RANGE:
				return getSensingRange();
			case LongwatchPackage.SENSOR__RADIO_RANGE:
				return getRadioRange();
			case LongwatchPackage.SENSOR__K:
				return getK();
			case LongwatchPackage.SENSOR__IDLE_POWER:
				return getIdlePower();
			case LongwatchPackage.SENSOR__HEADING:
				return getHeading();
			case LongwatchPackage.SENSOR__FIELD_OF_VIEW:
				return getFieldOfView();
			case LongwatchPackage.SENSOR__ENABLED:
				return isEnabled();
			case LongwatchPackage.SENSOR__RELAYS:
				return isRelays();
			case LongwatchPackage.SENSOR__DEVICE:
				return getDevice();
			case LongwatchPackage.SENSOR__CELL:
				return getCell();
			case LongwatchPackage.SENSOR__FULL_ENERGY:
				return getFullEnergy();
			case LongwatchPackage.SENSOR__WATCH_POWER:
				return getWatchPower();
			case LongwatchPackage.SENSOR__STEERABLE:
				return isSteerable();
			case LongwatchPackage.SENSOR__HELD_BACK:
				return getHeldBack();
			case LongwatchPackage.SENSOR__NOTE:
				return getNote();
			case LongwatchPackage.SENSOR__COLUMNS:
				return getColumns();
			case LongwatchPackage.SENSOR__PART:
				return getPart();
			case LongwatchPackage.SENSOR__COST:
				return getCost();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case LongwatchPackage.SENSOR__ENERGY:
				setEnergy((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__SENSING_RANGE:
				setSensingRange((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__RADIO_RANGE:
				setRadioRange((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__K:
				setK((Integer)newValue);
				return;
			case LongwatchPackage.SENSOR__IDLE_POWER:
				setIdlePower((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__HEADING:
				setHeading((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__FIELD_OF_VIEW:
				setFieldOfView((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__ENABLED:
				setEnabled((Boolean)newValue);
				return;
			case LongwatchPackage.SENSOR__RELAYS:
				setRelays((Boolean)newValue);
				return;
			case LongwatchPackage.SENSOR__DEVICE:
				setDevice((String)newValue);
				return;
			case LongwatchPackage.SENSOR__CELL:
				setCell((String)newValue);
				return;
			case LongwatchPackage.SENSOR__FULL_ENERGY:
				setFullEnergy((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__WATCH_POWER:
				setWatchPower((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__STEERABLE:
				setSteerable((Boolean)newValue);
				return;
			case LongwatchPackage.SENSOR__HELD_BACK:
				setHeldBack((Double)newValue);
				return;
			case LongwatchPackage.SENSOR__NOTE:
				setNote((String)newValue);
				return;
			case LongwatchPackage.SENSOR__COLUMNS:
				setColumns((String)newValue);
				return;
			case LongwatchPackage.SENSOR__PART:
				setPart((String)newValue);
				return;
			case LongwatchPackage.SENSOR__COST:
				setCost((Double)newValue);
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
			case LongwatchPackage.SENSOR__ENERGY:
				unsetEnergy();
				return;
			case LongwatchPackage.SENSOR__SENSING_RANGE:
				unsetSensingRange();
				return;
			case LongwatchPackage.SENSOR__RADIO_RANGE:
				unsetRadioRange();
				return;
			case LongwatchPackage.SENSOR__K:
				unsetK();
				return;
			case LongwatchPackage.SENSOR__IDLE_POWER:
				unsetIdlePower();
				return;
			case LongwatchPackage.SENSOR__HEADING:
				unsetHeading();
				return;
			case LongwatchPackage.SENSOR__FIELD_OF_VIEW:
				unsetFieldOfView();
				return;
			case LongwatchPackage.SENSOR__ENABLED:
				unsetEnabled();
				return;
			case LongwatchPackage.SENSOR__RELAYS:
				unsetRelays();
				return;
			case LongwatchPackage.SENSOR__DEVICE:
				setDevice(DEVICE_EDEFAULT);
				return;
			case LongwatchPackage.SENSOR__CELL:
				setCell(CELL_EDEFAULT);
				return;
			case LongwatchPackage.SENSOR__FULL_ENERGY:
				unsetFullEnergy();
				return;
			case LongwatchPackage.SENSOR__WATCH_POWER:
				unsetWatchPower();
				return;
			case LongwatchPackage.SENSOR__STEERABLE:
				unsetSteerable();
				return;
			case LongwatchPackage.SENSOR__HELD_BACK:
				unsetHeldBack();
				return;
			case LongwatchPackage.SENSOR__NOTE:
				setNote(NOTE_EDEFAULT);
				return;
			case LongwatchPackage.SENSOR__COLUMNS:
				setColumns(COLUMNS_EDEFAULT);
				return;
			case LongwatchPackage.SENSOR__PART:
				setPart(PART_EDEFAULT);
				return;
			case LongwatchPackage.SENSOR__COST:
				unsetCost();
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
			case LongwatchPackage.SENSOR__ENERGY:
				return isSetEnergy();
			case LongwatchPackage.SENSOR__SENSING_RANGE:
				return isSetSensingRange();
			case LongwatchPackage.SENSOR__RADIO_RANGE:
				return isSetRadioRange();
			case LongwatchPackage.SENSOR__K:
				return isSetK();
			case LongwatchPackage.SENSOR__IDLE_POWER:
				return isSetIdlePower();
			case LongwatchPackage.SENSOR__HEADING:
				return isSetHeading();
			case LongwatchPackage.SENSOR__FIELD_OF_VIEW:
				return isSetFieldOfView();
			case LongwatchPackage.SENSOR__ENABLED:
				return isSetEnabled();
			case LongwatchPackage.SENSOR__RELAYS:
				return isSetRelays();
			case LongwatchPackage.SENSOR__DEVICE:
				return DEVICE_EDEFAULT == null ? device != null : !DEVICE_EDEFAULT.equals(device);
			case LongwatchPackage.SENSOR__CELL:
				return CELL_EDEFAULT == null ? cell != null : !CELL_EDEFAULT.equals(cell);
			case LongwatchPackage.SENSOR__FULL_ENERGY:
				return isSetFullEnergy();
			case LongwatchPackage.SENSOR__WATCH_POWER:
				return isSetWatchPower();
			case LongwatchPackage.SENSOR__STEERABLE:
				return isSetSteerable();
			case LongwatchPackage.SENSOR__HELD_BACK:
				return isSetHeldBack();
			case LongwatchPackage.SENSOR__NOTE:
				return NOTE_EDEFAULT == null ? note != null : !NOTE_EDEFAULT.equals(note);
			case LongwatchPackage.SENSOR__COLUMNS:
				return COLUMNS_EDEFAULT == null ? columns != null : !COLUMNS_EDEFAULT.equals(columns);
			case LongwatchPackage.SENSOR__PART:
				return PART_EDEFAULT == null ? part != null : !PART_EDEFAULT.equals(part);
			case LongwatchPackage.SENSOR__COST:
				return isSetCost();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == SensorSettings.class) {
			switch (derivedFeatureID) {
				case LongwatchPackage.SENSOR__ENERGY: return LongwatchPackage.SENSOR_SETTINGS__ENERGY;
				case LongwatchPackage.SENSOR__SENSING_RANGE: return LongwatchPackage.SENSOR_SETTINGS__SENSING_RANGE;
				case LongwatchPackage.SENSOR__RADIO_RANGE: return LongwatchPackage.SENSOR_SETTINGS__RADIO_RANGE;
				case LongwatchPackage.SENSOR__K: return LongwatchPackage.SENSOR_SETTINGS__K;
				case LongwatchPackage.SENSOR__IDLE_POWER: return LongwatchPackage.SENSOR_SETTINGS__IDLE_POWER;
				case LongwatchPackage.SENSOR__HEADING: return LongwatchPackage.SENSOR_SETTINGS__HEADING;
				case LongwatchPackage.SENSOR__FIELD_OF_VIEW: return LongwatchPackage.SENSOR_SETTINGS__FIELD_OF_VIEW;
				case LongwatchPackage.SENSOR__ENABLED: return LongwatchPackage.SENSOR_SETTINGS__ENABLED;
				case LongwatchPackage.SENSOR__RELAYS: return LongwatchPackage.SENSOR_SETTINGS__RELAYS;
				case LongwatchPackage.SENSOR__DEVICE: return LongwatchPackage.SENSOR_SETTINGS__DEVICE;
				case LongwatchPackage.SENSOR__CELL: return LongwatchPackage.SENSOR_SETTINGS__CELL;
				case LongwatchPackage.SENSOR__FULL_ENERGY: return LongwatchPackage.SENSOR_SETTINGS__FULL_ENERGY;
				case LongwatchPackage.SENSOR__WATCH_POWER: return LongwatchPackage.SENSOR_SETTINGS__WATCH_POWER;
				case LongwatchPackage.SENSOR__STEERABLE: return LongwatchPackage.SENSOR_SETTINGS__STEERABLE;
				case LongwatchPackage.SENSOR__HELD_BACK: return LongwatchPackage.SENSOR_SETTINGS__HELD_BACK;
				default: return -1;
			}
		}
		if (baseClass == Noted.class) {
			switch (derivedFeatureID) {
				case LongwatchPackage.SENSOR__NOTE: return LongwatchPackage.NOTED__NOTE;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == SensorSettings.class) {
			switch (baseFeatureID) {
				case LongwatchPackage.SENSOR_SETTINGS__ENERGY: return LongwatchPackage.SENSOR__ENERGY;
				case LongwatchPackage.SENSOR_SETTINGS__SENSING_RANGE: return LongwatchPackage.SENSOR__SENSING_RANGE;
				case LongwatchPackage.SENSOR_SETTINGS__RADIO_RANGE: return LongwatchPackage.SENSOR__RADIO_RANGE;
				case LongwatchPackage.SENSOR_SETTINGS__K: return LongwatchPackage.SENSOR__K;
				case LongwatchPackage.SENSOR_SETTINGS__IDLE_POWER: return LongwatchPackage.SENSOR__IDLE_POWER;
				case LongwatchPackage.SENSOR_SETTINGS__HEADING: return LongwatchPackage.SENSOR__HEADING;
				case LongwatchPackage.SENSOR_SETTINGS__FIELD_OF_VIEW: return LongwatchPackage.SENSOR__FIELD_OF_VIEW;
				case LongwatchPackage.SENSOR_SETTINGS__ENABLED: return LongwatchPackage.SENSOR__ENABLED;
				case LongwatchPackage.SENSOR_SETTINGS__RELAYS: return LongwatchPackage.SENSOR__RELAYS;
				case LongwatchPackage.SENSOR_SETTINGS__DEVICE: return LongwatchPackage.SENSOR__DEVICE;
				case LongwatchPackage.SENSOR_SETTINGS__CELL: return LongwatchPackage.SENSOR__CELL;
				case LongwatchPackage.SENSOR_SETTINGS__FULL_ENERGY: return LongwatchPackage.SENSOR__FULL_ENERGY;
				case LongwatchPackage.SENSOR_SETTINGS__WATCH_POWER: return LongwatchPackage.SENSOR__WATCH_POWER;
				case LongwatchPackage.SENSOR_SETTINGS__STEERABLE: return LongwatchPackage.SENSOR__STEERABLE;
				case LongwatchPackage.SENSOR_SETTINGS__HELD_BACK: return LongwatchPackage.SENSOR__HELD_BACK;
				default: return -1;
			}
		}
		if (baseClass == Noted.class) {
			switch (baseFeatureID) {
				case LongwatchPackage.NOTED__NOTE: return LongwatchPackage.SENSOR__NOTE;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (energy: ");
		if (energyESet) result.append(energy); else result.append("<unset>");
		result.append(", sensingRange: ");
		if (sensingRangeESet) result.append(sensingRange); else result.append("<unset>");
		result.append(", radioRange: ");
		if (radioRangeESet) result.append(radioRange); else result.append("<unset>");
		result.append(", k: ");
		if (kESet) result.append(k); else result.append("<unset>");
		result.append(", idlePower: ");
		if (idlePowerESet) result.append(idlePower); else result.append("<unset>");
		result.append(", heading: ");
		if (headingESet) result.append(heading); else result.append("<unset>");
		result.append(", fieldOfView: ");
		if (fieldOfViewESet) result.append(fieldOfView); else result.append("<unset>");
		result.append(", enabled: ");
		if (enabledESet) result.append(enabled); else result.append("<unset>");
		result.append(", relays: ");
		if (relaysESet) result.append(relays); else result.append("<unset>");
		result.append(", device: ");
		result.append(device);
		result.append(", cell: ");
		result.append(cell);
		result.append(", fullEnergy: ");
		if (fullEnergyESet) result.append(fullEnergy); else result.append("<unset>");
		result.append(", watchPower: ");
		if (watchPowerESet) result.append(watchPower); else result.append("<unset>");
		result.append(", steerable: ");
		if (steerableESet) result.append(steerable); else result.append("<unset>");
		result.append(", heldBack: ");
		if (heldBackESet) result.append(heldBack); else result.append("<unset>");
		result.append(", note: ");
		result.append(note);
		result.append(", columns: ");
		result.append(columns);
		result.append(", part: ");
		result.append(part);
		result.append(", cost: ");
		if (costESet) result.append(cost); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //SensorImpl
