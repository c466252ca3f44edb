/**
 */
package org.longwatch.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Who watches what and sends where, from time 0 to the lifetime. Nodes are named by id, so a plan stands alone.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.Plan#getNetworkName <em>Network Name</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getNetworkFingerprint <em>Network Fingerprint</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getMethod <em>Method</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getLifetime <em>Lifetime</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getHorizon <em>Horizon</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getReserve <em>Reserve</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getRounds <em>Rounds</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getWatches <em>Watches</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getRoutes <em>Routes</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getCertificate <em>Certificate</em>}</li>
 *   <li>{@link org.longwatch.model.Plan#getMostSessions <em>Most Sessions</em>}</li>
 * </ul>
 *
 * @see org.longwatch.model.LongwatchPackage#getPlan()
 * @model
 * @generated
 */
public interface Plan extends EObject {
	/**
	 * Returns the value of the '<em><b>Network Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For information; may be absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Network Name</em>' attribute.
	 * @see #setNetworkName(String)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_NetworkName()
	 * @model
	 * @generated
	 */
	String getNetworkName();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getNetworkName <em>Network Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Network Name</em>' attribute.
	 * @see #getNetworkName()
	 * @generated
	 */
	void setNetworkName(String value);

	/**
	 * Returns the value of the '<em><b>Network Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For information; may be absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Network Fingerprint</em>' attribute.
	 * @see #setNetworkFingerprint(String)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_NetworkFingerprint()
	 * @model
	 * @generated
	 */
	String getNetworkFingerprint();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getNetworkFingerprint <em>Network Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Network Fingerprint</em>' attribute.
	 * @see #getNetworkFingerprint()
	 * @generated
	 */
	void setNetworkFingerprint(String value);

	/**
	 * Returns the value of the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For information; may be absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Method</em>' attribute.
	 * @see #setMethod(String)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Method()
	 * @model
	 * @generated
	 */
	String getMethod();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getMethod <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Method</em>' attribute.
	 * @see #getMethod()
	 * @generated
	 */
	void setMethod(String value);

	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For information; may be absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see #setSolver(String)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Solver()
	 * @model
	 * @generated
	 */
	String getSolver();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solver</em>' attribute.
	 * @see #getSolver()
	 * @generated
	 */
	void setSolver(String value);

	/**
	 * Returns the value of the '<em><b>Lifetime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Seconds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lifetime</em>' attribute.
	 * @see #setLifetime(double)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Lifetime()
	 * @model
	 * @generated
	 */
	double getLifetime();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getLifetime <em>Lifetime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lifetime</em>' attribute.
	 * @see #getLifetime()
	 * @generated
	 */
	void setLifetime(double value);

	/**
	 * Returns the value of the '<em><b>Horizon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The seconds that were asked for, if the plan was made with a horizon.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Horizon</em>' attribute.
	 * @see #isSetHorizon()
	 * @see #unsetHorizon()
	 * @see #setHorizon(double)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Horizon()
	 * @model unsettable="true"
	 * @generated
	 */
	double getHorizon();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getHorizon <em>Horizon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Horizon</em>' attribute.
	 * @see #isSetHorizon()
	 * @see #unsetHorizon()
	 * @see #getHorizon()
	 * @generated
	 */
	void setHorizon(double value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Plan#getHorizon <em>Horizon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetHorizon()
	 * @see #getHorizon()
	 * @see #setHorizon(double)
	 * @generated
	 */
	void unsetHorizon();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Plan#getHorizon <em>Horizon</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Horizon</em>' attribute is set.
	 * @see #unsetHorizon()
	 * @see #getHorizon()
	 * @see #setHorizon(double)
	 * @generated
	 */
	boolean isSetHorizon();

	/**
	 * Returns the value of the '<em><b>Reserve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of every battery, from 0 to 1, that the plan leaves unused.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reserve</em>' attribute.
	 * @see #isSetReserve()
	 * @see #unsetReserve()
	 * @see #setReserve(double)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Reserve()
	 * @model unsettable="true"
	 * @generated
	 */
	double getReserve();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getReserve <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reserve</em>' attribute.
	 * @see #isSetReserve()
	 * @see #unsetReserve()
	 * @see #getReserve()
	 * @generated
	 */
	void setReserve(double value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Plan#getReserve <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetReserve()
	 * @see #getReserve()
	 * @see #setReserve(double)
	 * @generated
	 */
	void unsetReserve();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Plan#getReserve <em>Reserve</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Reserve</em>' attribute is set.
	 * @see #unsetReserve()
	 * @see #getReserve()
	 * @see #setReserve(double)
	 * @generated
	 */
	boolean isSetReserve();

	/**
	 * Returns the value of the '<em><b>Rounds</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many times the schedule repeats.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rounds</em>' attribute.
	 * @see #isSetRounds()
	 * @see #unsetRounds()
	 * @see #setRounds(int)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Rounds()
	 * @model default="1" unsettable="true"
	 * @generated
	 */
	int getRounds();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getRounds <em>Rounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rounds</em>' attribute.
	 * @see #isSetRounds()
	 * @see #unsetRounds()
	 * @see #getRounds()
	 * @generated
	 */
	void setRounds(int value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Plan#getRounds <em>Rounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRounds()
	 * @see #getRounds()
	 * @see #setRounds(int)
	 * @generated
	 */
	void unsetRounds();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Plan#getRounds <em>Rounds</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Rounds</em>' attribute is set.
	 * @see #unsetRounds()
	 * @see #getRounds()
	 * @see #setRounds(int)
	 * @generated
	 */
	boolean isSetRounds();

	/**
	 * Returns the value of the '<em><b>Watches</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Watch}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Who watches what, and when.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Watches</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Watches()
	 * @model containment="true"
	 * @generated
	 */
	EList<Watch> getWatches();

	/**
	 * Returns the value of the '<em><b>Routes</b></em>' containment reference list.
	 * The list contents are of type {@link org.longwatch.model.Route}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Who sends to whom, and when.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Routes</em>' containment reference list.
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Routes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Route> getRoutes();

	/**
	 * Returns the value of the '<em><b>Certificate</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The proof that no plan lasts longer; may be absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Certificate</em>' containment reference.
	 * @see #setCertificate(Certificate)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_Certificate()
	 * @model containment="true"
	 * @generated
	 */
	Certificate getCertificate();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getCertificate <em>Certificate</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certificate</em>' containment reference.
	 * @see #getCertificate()
	 * @generated
	 */
	void setCertificate(Certificate value);

	/**
	 * Returns the value of the '<em><b>Most Sessions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The limit on the sessions, if the plan gave up life to keep it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Most Sessions</em>' attribute.
	 * @see #isSetMostSessions()
	 * @see #unsetMostSessions()
	 * @see #setMostSessions(int)
	 * @see org.longwatch.model.LongwatchPackage#getPlan_MostSessions()
	 * @model unsettable="true"
	 * @generated
	 */
	int getMostSessions();

	/**
	 * Sets the value of the '{@link org.longwatch.model.Plan#getMostSessions <em>Most Sessions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Most Sessions</em>' attribute.
	 * @see #isSetMostSessions()
	 * @see #unsetMostSessions()
	 * @see #getMostSessions()
	 * @generated
	 */
	void setMostSessions(int value);

	/**
	 * Unsets the value of the '{@link org.longwatch.model.Plan#getMostSessions <em>Most Sessions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMostSessions()
	 * @see #getMostSessions()
	 * @see #setMostSessions(int)
	 * @generated
	 */
	void unsetMostSessions();

	/**
	 * Returns whether the value of the '{@link org.longwatch.model.Plan#getMostSessions <em>Most Sessions</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Most Sessions</em>' attribute is set.
	 * @see #unsetMostSessions()
	 * @see #getMostSessions()
	 * @see #setMostSessions(int)
	 * @generated
	 */
	boolean isSetMostSessions();

} // Plan
