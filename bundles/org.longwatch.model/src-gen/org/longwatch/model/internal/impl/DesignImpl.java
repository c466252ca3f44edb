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

import org.longwatch.model.Design;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Survival;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.longwatch.model.internal.impl.DesignImpl#getLife <em>Life</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.DesignImpl#getSurvive <em>Survive</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.DesignImpl#getParts <em>Parts</em>}</li>
 *   <li>{@link org.longwatch.model.internal.impl.DesignImpl#getPlaces <em>Places</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignImpl extends MinimalEObjectImpl.Container implements Design {
	/**
	 * The default value of the '{@link #getLife() <em>Life</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLife()
	 * @generated
	 * @ordered
	 */
	protected static final double LIFE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLife() <em>Life</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLife()
	 * @generated
	 * @ordered
	 */
	protected double life = LIFE_EDEFAULT;

	/**
	 * This is true if the Life attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean lifeESet;

	/**
	 * The default value of the '{@link #getSurvive() <em>Survive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurvive()
	 * @generated
	 * @ordered
	 */
	protected static final Survival SURVIVE_EDEFAULT = Survival.NOTHING;

	/**
	 * The cached value of the '{@link #getSurvive() <em>Survive</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurvive()
	 * @generated
	 * @ordered
	 */
	protected Survival survive = SURVIVE_EDEFAULT;

	/**
	 * This is true if the Survive attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean surviveESet;

	/**
	 * The cached value of the '{@link #getParts() <em>Parts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParts()
	 * @generated
	 * @ordered
	 */
	protected EList<Part> parts;

	/**
	 * The cached value of the '{@link #getPlaces() <em>Places</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlaces()
	 * @generated
	 * @ordered
	 */
	protected EList<Place> places;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return LongwatchPackage.Literals.DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLife() {
		return life;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLife(double newLife) {
		double oldLife = life;
		life = newLife;
		boolean oldLifeESet = lifeESet;
		lifeESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.DESIGN__LIFE, oldLife, life, !oldLifeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLife() {
		double oldLife = life;
		boolean oldLifeESet = lifeESet;
		life = LIFE_EDEFAULT;
		lifeESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.DESIGN__LIFE, oldLife, LIFE_EDEFAULT, oldLifeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLife() {
		return lifeESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Survival getSurvive() {
		return survive;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSurvive(Survival newSurvive) {
		Survival oldSurvive = survive;
		survive = newSurvive == null ? SURVIVE_EDEFAULT : newSurvive;
		boolean oldSurviveESet = surviveESet;
		surviveESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, LongwatchPackage.DESIGN__SURVIVE, oldSurvive, survive, !oldSurviveESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSurvive() {
		Survival oldSurvive = survive;
		boolean oldSurviveESet = surviveESet;
		survive = SURVIVE_EDEFAULT;
		surviveESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, LongwatchPackage.DESIGN__SURVIVE, oldSurvive, SURVIVE_EDEFAULT, oldSurviveESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSurvive() {
		return surviveESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Part> getParts() {
		if (parts == null) {
			parts = new EObjectContainmentEList<Part>(Part.class, this, LongwatchPackage.DESIGN__PARTS);
		}
		return parts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Place> getPlaces() {
		if (places == null) {
			places = new EObjectContainmentEList<Place>(Place.class, this, LongwatchPackage.DESIGN__PLACES);
		}
		return places;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case LongwatchPackage.DESIGN__PARTS:
				return ((InternalEList<?>)getParts()).basicRemove(otherEnd, msgs);
			case LongwatchPackage.DESIGN__PLACES:
				return ((InternalEList<?>)getPlaces()).basicRemove(otherEnd, msgs);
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
			case LongwatchPackage.DESIGN__LIFE:
				return getLife();
			case LongwatchPackage.DESIGN__SURVIVE:
				return getSurvive();
			case LongwatchPackage.DESIGN__PARTS:
				return getParts();
			case LongwatchPackage.DESIGN__PLACES:
				return getPlaces();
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
			case LongwatchPackage.DESIGN__LIFE:
				setLife((Double)newValue);
				return;
			case LongwatchPackage.DESIGN__SURVIVE:
				setSurvive((Survival)newValue);
				return;
			case LongwatchPackage.DESIGN__PARTS:
				getParts().clear();
				getParts().addAll((Collection<? extends Part>)newValue);
				return;
			case LongwatchPackage.DESIGN__PLACES:
				getPlaces().clear();
				getPlaces().addAll((Collection<? extends Place>)newValue);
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
			case LongwatchPackage.DESIGN__LIFE:
				unsetLife();
				return;
			case LongwatchPackage.DESIGN__SURVIVE:
				unsetSurvive();
				return;
			case LongwatchPackage.DESIGN__PARTS:
				getParts().clear();
				return;
			case LongwatchPackage.DESIGN__PLACES:
				getPlaces().clear();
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
			case LongwatchPackage.DESIGN__LIFE:
				return isSetLife();
			case LongwatchPackage.DESIGN__SURVIVE:
				return isSetSurvive();
			case LongwatchPackage.DESIGN__PARTS:
				return parts != null && !parts.isEmpty();
			case LongwatchPackage.DESIGN__PLACES:
				return places != null && !places.isEmpty();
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
		result.append(" (life: ");
		if (lifeESet) result.append(life); else result.append("<unset>");
		result.append(", survive: ");
		if (surviveESet) result.append(survive); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //DesignImpl
