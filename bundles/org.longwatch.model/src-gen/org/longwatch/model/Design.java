/**
 */
package org.longwatch.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A request for the cheapest parts with which a network lasts.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.Design#getLife <em>Life</em>}</li>
 *   <li>{@link org.longwatch.model.Design#getSurvive <em>Survive</em>}</li>
 *   <li>{@link org.longwatch.model.Design#getParts <em>Parts</em>}</li>
 *   <li>{@link org.longwatch.model.Design#getPlaces <em>Places</em>}</li>
 * </ul>
 *
 * @see org.longwatch.model.LongwatchPackage#getDesign()
 * @model
 * @generated
 */
public interface Design extends EObject {
	/**
	 * Returns the value of the '<em><b>Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Seconds that the network must last.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Life</em>' attribute.
	 * @see #isSetLife()
	 * @see #unsetLife()
	 * @see #setLife(double)
	 * @see org.longwatch.model.LongwatchPackage#getDesign_Life()
	 * @model unsettable="true"
	 * @generated
	 */
	double getLife();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Design#getLife <em>Life</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Life</em>' attribute.
	 * @see #isSetLife()
	 * @see #unsetLife()
	 * @see #getLife()
	 * @generated
	 */
	void setLife(double value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Design#getLife <em>Life</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLife()
	 * @see #getLife()
	 * @see #setLife(double)
	 * @generated
	 */
	void unsetLife();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Design#getLife <em>Life</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Life</em>' attribute is set.
	 * @see #unsetLife()
	 * @see #getLife()
	 * @see #setLife(double)
	 * @generated
	 */
	boolean isSetLife();

	/**
	 * Returns the value of the '<em><b>Survive</b></em>' attribute.
	 * The default value is <code>"nothing"</code>.
	 * The literals are from the enumeration {@link org.longwatch.model.Survival}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which single loss must leave some plan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Survive</em>' attribute.
	 * @see org.longwatch.model.Survival
	 * @see #isSetSurvive()
	 * @see #unsetSurvive()
	 * @see #setSurvive(Survival)
	 * @see org.longwatch.model.LongwatchPackage#getDesign_Survive()
	 * @model default="nothing" unsettable="true"
	 * @generated
	 */
	Survival getSurvive();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Design#getSurvive <em>Survive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Survive</em>' attribute.
	 * @see org.longwatch.model.Survival
	 * @see #isSetSurvive()
	 * @see #unsetSurvive()
	 * @see #getSurvive()
	 * @generated
	 */
	void setSurvive(Survival value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Design#getSurvive <em>Survive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSurvive()
	 * @see #getSurvive()
	 * @see #setSurvive(Survival)
	 * @generated
	 */
	void unsetSurvive();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Design#getSurvive <em>Survive</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Survive</em>' attribute is set.
	 * @see #unsetSurvive()
	 * @see #getSurvive()
	 * @see #setSurvive(Survival)
	 * @generated
	 */
	boolean isSetSurvive();

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Part}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What may be bought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getDesign_Parts()
	 * @model containment="true"
	 * @generated
	 */
	EList<Part> getParts();

	/**
	 * Returns the value of the '<em><b>Places</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Place}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where parts may stand, one at each.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Places</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getDesign_Places()
	 * @model containment="true"
	 * @generated
	 */
	EList<Place> getPlaces();

} // Design
