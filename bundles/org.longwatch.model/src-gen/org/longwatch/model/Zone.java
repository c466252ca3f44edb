/**
 */
package org.longwatch.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Zone</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line, an area or a room.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.Zone#getId <em>Id</em>}</li>
 *   <li>{@link org.longwatch.model.Zone#isArea <em>Area</em>}</li>
 *   <li>{@link org.longwatch.model.Zone#getEvery <em>Every</em>}</li>
 *   <li>{@link org.longwatch.model.Zone#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.longwatch.model.LongwatchPackage#getZone()
 * @model
 * @generated
 */
public interface Zone extends EObject {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its name, after which its targets are named.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.longwatch.model.LongwatchPackage#getZone_Id()
	 * @model
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Zone#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether its targets lie inside it, and not along it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Area</em>' attribute.
	 * @see #isSetArea()
	 * @see #unsetArea()
	 * @see #setArea(boolean)
	 * @see org.longwatch.model.LongwatchPackage#getZone_Area()
	 * @model unsettable="true"
	 * @generated
	 */
	boolean isArea();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Zone#isArea <em>Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Area</em>' attribute.
	 * @see #isSetArea()
	 * @see #unsetArea()
	 * @see #isArea()
	 * @generated
	 */
	void setArea(boolean value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Zone#isArea <em>Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetArea()
	 * @see #isArea()
	 * @see #setArea(boolean)
	 * @generated
	 */
	void unsetArea();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Zone#isArea <em>Area</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Area</em>' attribute is set.
	 * @see #unsetArea()
	 * @see #isArea()
	 * @see #setArea(boolean)
	 * @generated
	 */
	boolean isSetArea();

	/**
	 * Returns the value of the '<em><b>Every</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most metres between its targets; if absent, it has one in its middle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Every</em>' attribute.
	 * @see #isSetEvery()
	 * @see #unsetEvery()
	 * @see #setEvery(double)
	 * @see org.longwatch.model.LongwatchPackage#getZone_Every()
	 * @model unsettable="true"
	 * @generated
	 */
	double getEvery();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Zone#getEvery <em>Every</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Every</em>' attribute.
	 * @see #isSetEvery()
	 * @see #unsetEvery()
	 * @see #getEvery()
	 * @generated
	 */
	void setEvery(double value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Zone#getEvery <em>Every</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEvery()
	 * @see #getEvery()
	 * @see #setEvery(double)
	 * @generated
	 */
	void unsetEvery();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Zone#getEvery <em>Every</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Every</em>' attribute is set.
	 * @see #unsetEvery()
	 * @see #getEvery()
	 * @see #setEvery(double)
	 * @generated
	 */
	boolean isSetEvery();

	/**
	 * Returns the value of the '<em><b>Points</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Point}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its corners, in order.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getZone_Points()
	 * @model containment="true"
	 * @generated
	 */
	EList<Point> getPoints();

} // Zone
