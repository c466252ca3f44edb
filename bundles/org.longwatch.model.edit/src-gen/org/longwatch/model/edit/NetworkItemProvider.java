/**
 */
package org.longwatch.model.edit;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.ResourceLocator;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Network;

/**
 * This is the item provider adapter for a {@link org.longwatch.model.Network} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class NetworkItemProvider 
	extends ItemProviderAdapter
	implements
		IEditingDomainItemProvider,
		IStructuredItemContentProvider,
		ITreeItemContentProvider,
		IItemLabelProvider,
		IItemPropertySource {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NetworkItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addNamePropertyDescriptor(object);
			addLeastDeliveryPropertyDescriptor(object);
			addRoutingPropertyDescriptor(object);
			addPredictLinksPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Name feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNamePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Network_name_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Network_name_feature", "_UI_Network_type"),
				 LongwatchPackage.Literals.NETWORK__NAME,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Least Delivery feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addLeastDeliveryPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Network_leastDelivery_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Network_leastDelivery_feature", "_UI_Network_type"),
				 LongwatchPackage.Literals.NETWORK__LEAST_DELIVERY,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Routing feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRoutingPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Network_routing_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Network_routing_feature", "_UI_Network_type"),
				 LongwatchPackage.Literals.NETWORK__ROUTING,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Predict Links feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addPredictLinksPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Network_predictLinks_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Network_predictLinks_feature", "_UI_Network_type"),
				 LongwatchPackage.Literals.NETWORK__PREDICT_LINKS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__ORIGIN);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__ENERGY_MODEL);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__SENSOR_DEFAULTS);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__TARGET_DEFAULTS);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__BASE_STATIONS);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__SENSORS);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__TARGETS);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__COVERAGE);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__LINKS);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__WALLS);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__FLOOR_PLAN);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__RADIO);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__DEVICES);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__PLANNING);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__DESIGN);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__ZONES);
			childrenFeatures.add(LongwatchPackage.Literals.NETWORK__LABELS);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * This returns Network.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/Network"));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((Network)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_Network_type") :
			getString("_UI_Network_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(Network.class)) {
			case LongwatchPackage.NETWORK__NAME:
			case LongwatchPackage.NETWORK__LEAST_DELIVERY:
			case LongwatchPackage.NETWORK__ROUTING:
			case LongwatchPackage.NETWORK__PREDICT_LINKS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case LongwatchPackage.NETWORK__ORIGIN:
			case LongwatchPackage.NETWORK__ENERGY_MODEL:
			case LongwatchPackage.NETWORK__SENSOR_DEFAULTS:
			case LongwatchPackage.NETWORK__TARGET_DEFAULTS:
			case LongwatchPackage.NETWORK__BASE_STATIONS:
			case LongwatchPackage.NETWORK__SENSORS:
			case LongwatchPackage.NETWORK__TARGETS:
			case LongwatchPackage.NETWORK__COVERAGE:
			case LongwatchPackage.NETWORK__LINKS:
			case LongwatchPackage.NETWORK__WALLS:
			case LongwatchPackage.NETWORK__FLOOR_PLAN:
			case LongwatchPackage.NETWORK__RADIO:
			case LongwatchPackage.NETWORK__DEVICES:
			case LongwatchPackage.NETWORK__PLANNING:
			case LongwatchPackage.NETWORK__DESIGN:
			case LongwatchPackage.NETWORK__ZONES:
			case LongwatchPackage.NETWORK__LABELS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * Return the resource locator for this item provider's resources.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResourceLocator getResourceLocator() {
		return LongwatchEditPlugin.INSTANCE;
	}

}
