/**
 */
package org.longwatch.model.internal.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.longwatch.model.Certificate;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Plan;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Plan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getNetworkName <em>Network Name</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getNetworkFingerprint <em>Network Fingerprint</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getMethod <em>Method</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getLifetime <em>Lifetime</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getHorizon <em>Horizon</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getReserve <em>Reserve</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getRounds <em>Rounds</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getWatches <em>Watches</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getRoutes <em>Routes</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getCertificate <em>Certificate</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.PlanImpl#getMostSessions <em>Most Sessions</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlanImpl extends MinimalEObjectImpl.Container implements Plan {
	/**
	 * The default value of the '{@link #getNetworkName() <em>Network Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNetworkName()
	 * @generated
	 * @ordered
	 */
	protected static final String NETWORK_NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNetworkName() <em>Network Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNetworkName()
	 * @generated
	 * @ordered
	 */
	protected String networkName = NETWORK_NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getNetworkFingerprint() <em>Network Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNetworkFingerprint()
	 * @generated
	 * @ordered
	 */
	protected static final String NETWORK_FINGERPRINT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNetworkFingerprint() <em>Network Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNetworkFingerprint()
	 * @generated
	 * @ordered
	 */
	protected String networkFingerprint = NETWORK_FINGERPRINT_EDEFAULT;

	/**
	 * The default value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String METHOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected String method = METHOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected static final String SOLVER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected String solver = SOLVER_EDEFAULT;

	/**
	 * The default value of the '{@link #getLifetime() <em>Lifetime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLifetime()
	 * @generated
	 * @ordered
	 */
	protected static final double LIFETIME_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLifetime() <em>Lifetime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLifetime()
	 * @generated
	 * @ordered
	 */
	protected double lifetime = LIFETIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getHorizon() <em>Horizon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHorizon()
	 * @generated
	 * @ordered
	 */
	protected static final double HORIZON_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHorizon() <em>Horizon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHorizon()
	 * @generated
	 * @ordered
	 */
	protected double horizon = HORIZON_EDEFAULT;

	/**
	 * This is true if the Horizon attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean horizonESet;

	/**
	 * The default value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected static final double RESERVE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getReserve() <em>Reserve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserve()
	 * @generated
	 * @ordered
	 */
	protected double reserve = RESERVE_EDEFAULT;

	/**
	 * This is true if the Reserve attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean reserveESet;

	/**
	 * The default value of the '{@link #getRounds() <em>Rounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRounds()
	 * @generated
	 * @ordered
	 */
	protected static final int ROUNDS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getRounds() <em>Rounds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRounds()
	 * @generated
	 * @ordered
	 */
	protected int rounds = ROUNDS_EDEFAULT;

	/**
	 * This is true if the Rounds attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean roundsESet;

	/**
	 * The cached value of the '{@link #getWatches() <em>Watches</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWatches()
	 * @generated
	 * @ordered
	 */
	protected EList<Watch> watches;

	/**
	 * The cached value of the '{@link #getRoutes() <em>Routes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoutes()
	 * @generated
	 * @ordered
	 */
	protected EList<Route> routes;

	/**
	 * The cached value of the '{@link #getCertificate() <em>Certificate</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificate()
	 * @generated
	 * @ordered
	 */
	protected Certificate certificate;

	/**
	 * The default value of the '{@link #getMostSessions() <em>Most Sessions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostSessions()
	 * @generated
	 * @ordered
	 */
	protected static final int MOST_SESSIONS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMostSessions() <em>Most Sessions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostSessions()
	 * @generated
	 * @ordered
	 */
	protected int mostSessions = MOST_SESSIONS_EDEFAULT;

	/**
	 * This is true if the Most Sessions attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean mostSessionsESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return LongwatchPackage.Literals.PLAN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNetworkName() {
		return networkName;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNetworkName(String newNetworkName) {
		String oldNetworkName = networkName;
		networkName = newNetworkName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__NETWORK_NAME, oldNetworkName, networkName));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNetworkFingerprint() {
		return networkFingerprint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNetworkFingerprint(String newNetworkFingerprint) {
		String oldNetworkFingerprint = networkFingerprint;
		networkFingerprint = newNetworkFingerprint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__NETWORK_FINGERPRINT, oldNetworkFingerprint, networkFingerprint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMethod() {
		return method;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMethod(String newMethod) {
		String oldMethod = method;
		method = newMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__METHOD, oldMethod, method));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSolver() {
		return solver;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSolver(String newSolver) {
		String oldSolver = solver;
		solver = newSolver;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__SOLVER, oldSolver, solver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLifetime() {
		return lifetime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLifetime(double newLifetime) {
		double oldLifetime = lifetime;
		lifetime = newLifetime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__LIFETIME, oldLifetime, lifetime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHorizon() {
		return horizon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHorizon(double newHorizon) {
		double oldHorizon = horizon;
		horizon = newHorizon;
		boolean oldHorizonESet = horizonESet;
		horizonESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__HORIZON, oldHorizon, horizon, !oldHorizonESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetHorizon() {
		double oldHorizon = horizon;
		boolean oldHorizonESet = horizonESet;
		horizon = HORIZON_EDEFAULT;
		horizonESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.PLAN__HORIZON, oldHorizon, HORIZON_EDEFAULT, oldHorizonESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetHorizon() {
		return horizonESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getReserve() {
		return reserve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReserve(double newReserve) {
		double oldReserve = reserve;
		reserve = newReserve;
		boolean oldReserveESet = reserveESet;
		reserveESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__RESERVE, oldReserve, reserve, !oldReserveESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetReserve() {
		double oldReserve = reserve;
		boolean oldReserveESet = reserveESet;
		reserve = RESERVE_EDEFAULT;
		reserveESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.PLAN__RESERVE, oldReserve, RESERVE_EDEFAULT, oldReserveESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetReserve() {
		return reserveESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRounds() {
		return rounds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRounds(int newRounds) {
		int oldRounds = rounds;
		rounds = newRounds;
		boolean oldRoundsESet = roundsESet;
		roundsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__ROUNDS, oldRounds, rounds, !oldRoundsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRounds() {
		int oldRounds = rounds;
		boolean oldRoundsESet = roundsESet;
		rounds = ROUNDS_EDEFAULT;
		roundsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.PLAN__ROUNDS, oldRounds, ROUNDS_EDEFAULT, oldRoundsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRounds() {
		return roundsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Watch> getWatches() {
		if (watches == null) {
			watches = new EObjectContainmentEList<Watch>(Watch.class, this, LongwatchPackage.PLAN__WATCHES);
		}
		return watches;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Route> getRoutes() {
		if (routes == null) {
			routes = new EObjectContainmentEList<Route>(Route.class, this, LongwatchPackage.PLAN__ROUTES);
		}
		return routes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Certificate getCertificate() {
		return certificate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCertificate(Certificate newCertificate, NotificationChain msgs) {
		Certificate oldCertificate = certificate;
		certificate = newCertificate;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__CERTIFICATE, oldCertificate, newCertificate);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertificate(Certificate newCertificate) {
		if (newCertificate != certificate) {
			NotificationChain msgs = null;
			if (certificate != null)
				msgs = ((InternalEObject)certificate).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.PLAN__CERTIFICATE, null, msgs);
			if (newCertificate != null)
				msgs = ((InternalEObject)newCertificate).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - LongwatchPackage.PLAN__CERTIFICATE, null, msgs);
			msgs = basicSetCertificate(newCertificate, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__CERTIFICATE, newCertificate, newCertificate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMostSessions() {
		return mostSessions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMostSessions(int newMostSessions) {
		int oldMostSessions = mostSessions;
		mostSessions = newMostSessions;
		boolean oldMostSessionsESet = mostSessionsESet;
		mostSessionsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.PLAN__MOST_SESSIONS, oldMostSessions, mostSessions, !oldMostSessionsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMostSessions() {
		int oldMostSessions = mostSessions;
		boolean oldMostSessionsESet = mostSessionsESet;
		mostSessions = MOST_SESSIONS_EDEFAULT;
		mostSessionsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.PLAN__MOST_SESSIONS, oldMostSessions, MOST_SESSIONS_EDEFAULT, oldMostSessionsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMostSessions() {
		return mostSessionsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case LongwatchPackage.PLAN__WATCHES:
				return ((InternalEList<?>)getWatches()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.PLAN__ROUTES:
				return ((InternalEList<?>)getRoutes()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.PLAN__CERTIFICATE:
				return basicSetCertificate(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case LongwatchPackage.PLAN__NETWORK_NAME:
				return getNetworkName();
			case LongwatchPackage.PLAN__NETWORK_FINGERPRINT:
				return getNetworkFingerprint();
			case LongwatchPackage.PLAN__METHOD:
				return getMethod();
			case LongwatchPackage.PLAN__SOLVER:
				return getSolver();
			case LongwatchPackage.PLAN__LIFETIME:
				return getLifetime();
			case LongwatchPackage.PLAN__HORIZON:
				return getHorizon();
			case LongwatchPackage.PLAN__RESERVE:
				return getReserve();
			case LongwatchPackage.PLAN__ROUNDS:
				return getRounds();
			case LongwatchPackage.PLAN__WATCHES:
				return getWatches();
			case LongwatchPackage.PLAN__ROUTES:
				return getRoutes();
			case LongwatchPackage.PLAN__CERTIFICATE:
				return getCertificate();
			case LongwatchPackage.PLAN__MOST_SESSIONS:
				return getMostSessions();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case LongwatchPackage.PLAN__NETWORK_NAME:
				setNetworkName((String)newValue);
				return;
			case LongwatchPackage.PLAN__NETWORK_FINGERPRINT:
				setNetworkFingerprint((String)newValue);
				return;
			case LongwatchPackage.PLAN__METHOD:
				setMethod((String)newValue);
				return;
			case LongwatchPackage.PLAN__SOLVER:
				setSolver((String)newValue);
				return;
			case LongwatchPackage.PLAN__LIFETIME:
				setLifetime((Double)newValue);
				return;
			case LongwatchPackage.PLAN__HORIZON:
				setHorizon((Double)newValue);
				return;
			case LongwatchPackage.PLAN__RESERVE:
				setReserve((Double)newValue);
				return;
			case LongwatchPackage.PLAN__ROUNDS:
				setRounds((Integer)newValue);
				return;
			case LongwatchPackage.PLAN__WATCHES:
				getWatches().clear();
				getWatches().addAll((Collection<? extends Watch>)newValue);
				return;
			case LongwatchPackage.PLAN__ROUTES:
				getRoutes().clear();
				getRoutes().addAll((Collection<? extends Route>)newValue);
				return;
			case LongwatchPackage.PLAN__CERTIFICATE:
				setCertificate((Certificate)newValue);
				return;
			case LongwatchPackage.PLAN__MOST_SESSIONS:
				setMostSessions((Integer)newValue);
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
			case LongwatchPackage.PLAN__NETWORK_NAME:
				setNetworkName(NETWORK_NAME_EDEFAULT);
				return;
			case LongwatchPackage.PLAN__NETWORK_FINGERPRINT:
				setNetworkFingerprint(NETWORK_FINGERPRINT_EDEFAULT);
				return;
			case LongwatchPackage.PLAN__METHOD:
				setMethod(METHOD_EDEFAULT);
				return;
			case LongwatchPackage.PLAN__SOLVER:
				setSolver(SOLVER_EDEFAULT);
				return;
			case LongwatchPackage.PLAN__LIFETIME:
				setLifetime(LIFETIME_EDEFAULT);
				return;
			case LongwatchPackage.PLAN__HORIZON:
				unsetHorizon();
				return;
			case LongwatchPackage.PLAN__RESERVE:
				unsetReserve();
				return;
			case LongwatchPackage.PLAN__ROUNDS:
				unsetRounds();
				return;
			case LongwatchPackage.PLAN__WATCHES:
				getWatches().clear();
				return;
			case LongwatchPackage.PLAN__ROUTES:
				getRoutes().clear();
				return;
			case LongwatchPackage.PLAN__CERTIFICATE:
				setCertificate((Certificate)null);
				return;
			case LongwatchPackage.PLAN__MOST_SESSIONS:
				unsetMostSessions();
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
			case LongwatchPackage.PLAN__NETWORK_NAME:
				return NETWORK_NAME_EDEFAULT == null ? networkName != null : !NETWORK_NAME_EDEFAULT.equals(networkName);
			case LongwatchPackage.PLAN__NETWORK_FINGERPRINT:
				return NETWORK_FINGERPRINT_EDEFAULT == null ? networkFingerprint != null : !NETWORK_FINGERPRINT_EDEFAULT.equals(networkFingerprint);
			case LongwatchPackage.PLAN__METHOD:
				return METHOD_EDEFAULT == null ? method != null : !METHOD_EDEFAULT.equals(method);
			case LongwatchPackage.PLAN__SOLVER:
				return SOLVER_EDEFAULT == null ? solver != null : !SOLVER_EDEFAULT.equals(solver);
			case LongwatchPackage.PLAN__LIFETIME:
				return lifetime != LIFETIME_EDEFAULT;
			case LongwatchPackage.PLAN__HORIZON:
				return isSetHorizon();
			case LongwatchPackage.PLAN__RESERVE:
				return isSetReserve();
			case LongwatchPackage.PLAN__ROUNDS:
				return isSetRounds();
			case LongwatchPackage.PLAN__WATCHES:
				return watches != null && !watches.isEmpty();
			case LongwatchPackage.PLAN__ROUTES:
				return routes != null && !routes.isEmpty();
			case LongwatchPackage.PLAN__CERTIFICATE:
				return certificate != null;
			case LongwatchPackage.PLAN__MOST_SESSIONS:
				return isSetMostSessions();
		}
		return super.eIsSet(featureID);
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
		result.append(" (networkName: ");
		result.append(networkName);
		result.append(", networkFingerprint: ");
		result.append(networkFingerprint);
		result.append(", method: ");
		result.append(method);
		result.append(", solver: ");
		result.append(solver);
		result.append(", lifetime: ");
		result.append(lifetime);
		result.append(", horizon: ");
		if (horizonESet) result.append(horizon); else result.append("<unset>");
		result.append(", reserve: ");
		if (reserveESet) result.append(reserve); else result.append("<unset>");
		result.append(", rounds: ");
		if (roundsESet) result.append(rounds); else result.append("<unset>");
		result.append(", mostSessions: ");
		if (mostSessionsESet) result.append(mostSessions); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //PlanImpl
