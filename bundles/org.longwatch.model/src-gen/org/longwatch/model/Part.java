/**
 */
package org.longwatch.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something to buy, which makes a sensor or a base station.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.Part#getId <em>Id</em>}</li>
 *   <li>{@link org.longwatch.model.Part#getCost <em>Cost</em>}</li>
 *   <li>{@link org.longwatch.model.Part#getSensor <em>Sensor</em>}</li>
 *   <li>{@link org.longwatch.model.Part#getBaseStation <em>Base Station</em>}</li>
 * </ul>
 *
 * @see org.longwatch.model.LongwatchPackage#getPart()
 * @model
 * @generated
 */
public interface Part extends EObject {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its name in places and bills.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.longwatch.model.LongwatchPackage#getPart_Id()
	 * @model
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Part#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its price, in any one currency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cost</em>' attribute.
	 * @see #isSetCost()
	 * @see #unsetCost()
	 * @see #setCost(double)
	 * @see org.longwatch.model.LongwatchPackage#getPart_Cost()
	 * @model unsettable="true"
	 * @generated
	 */
	double getCost();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Part#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cost</em>' attribute.
	 * @see #isSetCost()
	 * @see #unsetCost()
	 * @see #getCost()
	 * @generated
	 */
	void setCost(double value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Part#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCost()
	 * @see #getCost()
	 * @see #setCost(double)
	 * @generated
	 */
	void unsetCost();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Part#getCost <em>Cost</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Cost</em>' attribute is set.
	 * @see #unsetCost()
	 * @see #getCost()
	 * @see #setCost(double)
	 * @generated
	 */
	boolean isSetCost();

	/**
	 * Returns the value of the '<em><b>Sensor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The fields of the sensor that it makes, over the defaults.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensor</em>' containment reference.
	 * @see #setSensor(SensorPart)
	 * @see org.longwatch.model.LongwatchPackage#getPart_Sensor()
	 * @model containment="true"
	 * @generated
	 */
	SensorPart getSensor();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Part#getSensor <em>Sensor</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sensor</em>' containment reference.
	 * @see #getSensor()
	 * @generated
	 */
	void setSensor(SensorPart value);

	/**
	 * Returns the value of the '<em><b>Base Station</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The fields of the base station that it makes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Base Station</em>' containment reference.
	 * @see #setBaseStation(BasePart)
	 * @see org.longwatch.model.LongwatchPackage#getPart_BaseStation()
	 * @model containment="true"
	 * @generated
	 */
	BasePart getBaseStation();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Part#getBaseStation <em>Base Station</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Base Station</em>' containment reference.
	 * @see #getBaseStation()
	 * @generated
	 */
	void setBaseStation(BasePart value);

} // Part
