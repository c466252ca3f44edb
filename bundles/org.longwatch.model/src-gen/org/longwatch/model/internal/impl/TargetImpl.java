/**
 */
package org.longwatch.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Noted;
import org.longwatch.model.Target;
import org.longwatch.model.TargetSettings;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Target</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.internal.impl.TargetImpl#getH <em>H</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.TargetImpl#getDataRate <em>Data Rate</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.TargetImpl#getInterval <em>Interval</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.TargetImpl#getNote <em>Note</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.TargetImpl#getSensor <em>Sensor</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.TargetImpl#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.TargetImpl#getZone <em>Zone</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TargetImpl extends NodeImpl implements Target {
	/**
	 * The default value of the '{@link #getH() <em>H</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getH()
	 * @generated
	 * @ordered
	 */
	protected static final int H_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getH() <em>H</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getH()
	 * @generated
	 * @ordered
	 */
	protected int h = H_EDEFAULT;

	/**
	 * This is true if the H attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean hESet;

	/**
	 * The default value of the '{@link #getDataRate() <em>Data Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDataRate()
	 * @generated
	 * @ordered
	 */
	protected static final double DATA_RATE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDataRate() <em>Data Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDataRate()
	 * @generated
	 * @ordered
	 */
	protected double dataRate = DATA_RATE_EDEFAULT;

	/**
	 * This is true if the Data Rate attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean dataRateESet;

	/**
	 * The default value of the '{@link #getInterval() <em>Interval</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInterval()
	 * @generated
	 * @ordered
	 */
	protected static final double INTERVAL_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInterval() <em>Interval</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInterval()
	 * @generated
	 * @ordered
	 */
	protected double interval = INTERVAL_EDEFAULT;

	/**
	 * This is true if the Interval attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean intervalESet;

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
	 * The default value of the '{@link #getSensor() <em>Sensor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensor()
	 * @generated
	 * @ordered
	 */
	protected static final String SENSOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSensor() <em>Sensor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensor()
	 * @generated
	 * @ordered
	 */
	protected String sensor = SENSOR_EDEFAULT;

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
	 * The default value of the '{@link #getZone() <em>Zone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZone()
	 * @generated
	 * @ordered
	 */
	protected static final String ZONE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZone() <em>Zone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZone()
	 * @generated
	 * @ordered
	 */
	protected String zone = ZONE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TargetImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return LongwatchPackage.Literals.TARGET;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getH() {
		return h;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setH(int newH) {
		int oldH = h;
		h = newH;
		boolean oldHESet = hESet;
		hESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.TARGET__H, oldH, h, !oldHESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetH() {
		int oldH = h;
		boolean oldHESet = hESet;
		h = H_EDEFAULT;
		hESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.TARGET__H, oldH, H_EDEFAULT, oldHESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetH() {
		return hESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDataRate() {
		return dataRate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDataRate(double newDataRate) {
		double oldDataRate = dataRate;
		dataRate = newDataRate;
		boolean oldDataRateESet = dataRateESet;
		dataRateESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.TARGET__DATA_RATE, oldDataRate, dataRate, !oldDataRateESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDataRate() {
		double oldDataRate = dataRate;
		boolean oldDataRateESet = dataRateESet;
		dataRate = DATA_RATE_EDEFAULT;
		dataRateESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.TARGET__DATA_RATE, oldDataRate, DATA_RATE_EDEFAULT, oldDataRateESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDataRate() {
		return dataRateESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInterval() {
		return interval;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInterval(double newInterval) {
		double oldInterval = interval;
		interval = newInterval;
		boolean oldIntervalESet = intervalESet;
		intervalESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.TARGET__INTERVAL, oldInterval, interval, !oldIntervalESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetInterval() {
		double oldInterval = interval;
		boolean oldIntervalESet = intervalESet;
		interval = INTERVAL_EDEFAULT;
		intervalESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.TARGET__INTERVAL, oldInterval, INTERVAL_EDEFAULT, oldIntervalESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetInterval() {
		return intervalESet;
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
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.TARGET__NOTE, oldNote, note));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSensor() {
		return sensor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSensor(String newSensor) {
		String oldSensor = sensor;
		sensor = newSensor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.TARGET__SENSOR, oldSensor, sensor));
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
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.TARGET__COLUMNS, oldColumns, columns));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getZone() {
		return zone;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZone(String newZone) {
		String oldZone = zone;
		zone = newZone;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.TARGET__ZONE, oldZone, zone));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case LongwatchPackage.TARGET__H:
				return getH();
			case LongwatchPackage.TARGET__DATA_RATE:
				return getDataRate();
			case LongwatchPackage.TARGET__INTERVAL:
				return getInterval();
			case LongwatchPackage.TARGET__NOTE:
				return getNote();
			case LongwatchPackage.TARGET__SENSOR:
				return getSensor();
			case LongwatchPackage.TARGET__COLUMNS:
				return getColumns();
			case LongwatchPackage.TARGET__ZONE:
				return getZone();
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
			case LongwatchPackage.TARGET__H:
				setH((Integer)newValue);
				return;
			case LongwatchPackage.TARGET__DATA_RATE:
				setDataRate((Double)newValue);
				return;
			case LongwatchPackage.TARGET__INTERVAL:
				setInterval((Double)newValue);
				return;
			case LongwatchPackage.TARGET__NOTE:
				setNote((String)newValue);
				return;
			case LongwatchPackage.TARGET__SENSOR:
				setSensor((String)newValue);
				return;
			case LongwatchPackage.TARGET__COLUMNS:
				setColumns((String)newValue);
				return;
			case LongwatchPackage.TARGET__ZONE:
				setZone((String)newValue);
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
			case LongwatchPackage.TARGET__H:
				unsetH();
				return;
			case LongwatchPackage.TARGET__DATA_RATE:
				unsetDataRate();
				return;
			case LongwatchPackage.TARGET__INTERVAL:
				unsetInterval();
				return;
			case LongwatchPackage.TARGET__NOTE:
				setNote(NOTE_EDEFAULT);
				return;
			case LongwatchPackage.TARGET__SENSOR:
				setSensor(SENSOR_EDEFAULT);
				return;
			case LongwatchPackage.TARGET__COLUMNS:
				setColumns(COLUMNS_EDEFAULT);
				return;
			case LongwatchPackage.TARGET__ZONE:
				setZone(ZONE_EDEFAULT);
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
			case LongwatchPackage.TARGET__H:
				return isSetH();
			case LongwatchPackage.TARGET__DATA_RATE:
				return isSetDataRate();
			case LongwatchPackage.TARGET__INTERVAL:
				return isSetInterval();
			case LongwatchPackage.TARGET__NOTE:
				return NOTE_EDEFAULT == null ? note != null : !NOTE_EDEFAULT.equals(note);
			case LongwatchPackage.TARGET__SENSOR:
				return SENSOR_EDEFAULT == null ? sensor != null : !SENSOR_EDEFAULT.equals(sensor);
			case LongwatchPackage.TARGET__COLUMNS:
				return COLUMNS_EDEFAULT == null ? columns != null : !COLUMNS_EDEFAULT.equals(columns);
			case LongwatchPackage.TARGET__ZONE:
				return ZONE_EDEFAULT == null ? zone != null : !ZONE_EDEFAULT.equals(zone);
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
		if (baseClass == TargetSettings.class) {
			switch (derivedFeatureID) {
				case LongwatchPackage.TARGET__H: return LongwatchPackage.TARGET_SETTINGS__H;
				case LongwatchPackage.TARGET__DATA_RATE: return LongwatchPackage.TARGET_SETTINGS__DATA_RATE;
				case LongwatchPackage.TARGET__INTERVAL: return LongwatchPackage.TARGET_SETTINGS__INTERVAL;
				default: return -1;
			}
		}
		if (baseClass == Noted.class) {
			switch (derivedFeatureID) {
				case LongwatchPackage.TARGET__NOTE: return LongwatchPackage.NOTED__NOTE;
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
		if (baseClass == TargetSettings.class) {
			switch (baseFeatureID) {
				case LongwatchPackage.TARGET_SETTINGS__H: return LongwatchPackage.TARGET__H;
				case LongwatchPackage.TARGET_SETTINGS__DATA_RATE: return LongwatchPackage.TARGET__DATA_RATE;
				case LongwatchPackage.TARGET_SETTINGS__INTERVAL: return LongwatchPackage.TARGET__INTERVAL;
				default: return -1;
			}
		}
		if (baseClass == Noted.class) {
			switch (baseFeatureID) {
				case LongwatchPackage.NOTED__NOTE: return LongwatchPackage.TARGET__NOTE;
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
		result.append(" (h: ");
		if (hESet) result.append(h); else result.append("<unset>");
		result.append(", dataRate: ");
		if (dataRateESet) result.append(dataRate); else result.append("<unset>");
		result.append(", interval: ");
		if (intervalESet) result.append(interval); else result.append("<unset>");
		result.append(", note: ");
		result.append(note);
		result.append(", sensor: ");
		result.append(sensor);
		result.append(", columns: ");
		result.append(columns);
		result.append(", zone: ");
		result.append(zone);
		result.append(')');
		return result.toString();
	}

} //TargetImpl
