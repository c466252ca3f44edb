/**
 */
package org.longwatch.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Target</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something that must be watched at every moment.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.Target#getSensor <em>Sensor</em>}</li>
 *   <li>{@link org.longwatch.model.Target#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.longwatch.model.Target#getZone <em>Zone</em>}</li>
 * </ul>
 *
 * @see org.longwatch.model.LongwatchPackage#getTarget()
 * @model
 * @generated
 */
public interface Target extends Node, TargetSettings, Noted {
	/**
	 * Returns the value of the '<em><b>Sensor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the sensor whose own readings it is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensor</em>' attribute.
	 * @see #setSensor(String)
	 * @see org.longwatch.model.LongwatchPackage#getTarget_Sensor()
	 * @model
	 * @generated
	 */
	String getSensor();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Target#getSensor <em>Sensor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sensor</em>' attribute.
	 * @see #getSensor()
	 * @generated
	 */
	void setSensor(String value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Imported columns that nothing reads, a line each, as heading: value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(String)
	 * @see org.longwatch.model.LongwatchPackage#getTarget_Columns()
	 * @model
	 * @generated
	 */
	String getColumns();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Target#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(String value);

	/**
	 * Returns the value of the '<em><b>Zone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the zone on which it was spread.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Zone</em>' attribute.
	 * @see #setZone(String)
	 * @see org.longwatch.model.LongwatchPackage#getTarget_Zone()
	 * @model
	 * @generated
	 */
	String getZone();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Target#getZone <em>Zone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Zone</em>' attribute.
	 * @see #getZone()
	 * @generated
	 */
	void setZone(String value);

} // Target
