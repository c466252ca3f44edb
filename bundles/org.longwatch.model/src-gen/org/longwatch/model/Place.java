/**
 */
package org.longwatch.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Place</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where a part may stand. With the id of a sensor, it offers an upgrade of that sensor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.Place#getHeading <em>Heading</em>}</li>
 *   <li>{@link org.longwatch.model.Place#getCost <em>Cost</em>}</li>
 *   <li>{@link org.longwatch.model.Place#getParts <em>Parts</em>}</li>
 *   <li>{@link org.longwatch.model.Place#getColumns <em>Columns</em>}</li>
 * </ul>
 *
 * @see org.longwatch.model.LongwatchPackage#getPlace()
 * @model
 * @generated
 */
public interface Place extends Node, Noted {
	/**
	 * Returns the value of the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where a fixed sector must point; if absent, the designer aims it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Heading</em>' attribute.
	 * @see #isSetHeading()
	 * @see #unsetHeading()
	 * @see #setHeading(double)
	 * @see org.longwatch.model.LongwatchPackage#getPlace_Heading()
	 * @model unsettable="true"
	 * @generated
	 */
	double getHeading();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Place#getHeading <em>Heading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heading</em>' attribute.
	 * @see #isSetHeading()
	 * @see #unsetHeading()
	 * @see #getHeading()
	 * @generated
	 */
	void setHeading(double value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Place#getHeading <em>Heading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetHeading()
	 * @see #getHeading()
	 * @see #setHeading(double)
	 * @generated
	 */
	void unsetHeading();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Place#getHeading <em>Heading</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Heading</em>' attribute is set.
	 * @see #unsetHeading()
	 * @see #getHeading()
	 * @see #setHeading(double)
	 * @generated
	 */
	boolean isSetHeading();

	/**
	 * Returns the value of the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Added if any part is put there.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cost</em>' attribute.
	 * @see #isSetCost()
	 * @see #unsetCost()
	 * @see #setCost(double)
	 * @see org.longwatch.model.LongwatchPackage#getPlace_Cost()
	 * @model unsettable="true"
	 * @generated
	 */
	double getCost();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Place#getCost <em>Cost</em>}' attribute.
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
	 * Unsets the value of the '{@link org.longwatch.model.Place#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCost()
	 * @see #getCost()
	 * @see #setCost(double)
	 * @generated
	 */
	void unsetCost();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Place#getCost <em>Cost</em>}' attribute is set.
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
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.PartName}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ids of the parts that may stand there; all, if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see #isSetParts()
	 * @see #unsetParts()
	 * @see org.longwatch.model.LongwatchPackage#getPlace_Parts()
	 * @model containment="true" unsettable="true"
	 * @generated
	 */
	EList<PartName> getParts();

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Place#getParts <em>Parts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetParts()
	 * @see #getParts()
	 * @generated
	 */
	void unsetParts();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Place#getParts <em>Parts</em>}' containment reference list is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Parts</em>' containment reference list is set.
	 * @see #unsetParts()
	 * @see #getParts()
	 * @generated
	 */
	boolean isSetParts();

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Imported columns that nothing reads, a line each, as heading: value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(String)
	 * @see org.longwatch.model.LongwatchPackage#getPlace_Columns()
	 * @model
	 * @generated
	 */
	String getColumns();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Place#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(String value);

} // Place
