/**
 */
package org.longwatch.model.edit;


import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Sensor;

/**
 * This is the item provider adapter for a {@link org.longwatch.model.Sensor} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class SensorItemProvider extends NodeItemProvider {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SensorItemProvider(AdapterFactory adapterFactory) {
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

			addEnergyPropertyDescriptor(object);
			addSensingRangePropertyDescriptor(object);
			addRadioRangePropertyDescriptor(object);
			addKPropertyDescriptor(object);
			addIdlePowerPropertyDescriptor(object);
			addHeadingPropertyDescriptor(object);
			addFieldOfViewPropertyDescriptor(object);
			addEnabledPropertyDescriptor(object);
			addRelaysPropertyDescriptor(object);
			addDevicePropertyDescriptor(object);
			addCellPropertyDescriptor(object);
			addFullEnergyPropertyDescriptor(object);
			addWatchPowerPropertyDescriptor(object);
			addSteerablePropertyDescriptor(object);
			addHeldBackPropertyDescriptor(object);
			addNotePropertyDescriptor(object);
			addColumnsPropertyDescriptor(object);
			addPartPropertyDescriptor(object);
			addCostPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Energy feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addEnergyPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_energy_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_energy_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__ENERGY,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Sensing Range feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSensingRangePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_sensingRange_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_sensingRange_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__SENSING_RANGE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Radio Range feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRadioRangePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_radioRange_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_radioRange_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__RADIO_RANGE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the K feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addKPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_k_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_k_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__K,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Idle Power feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addIdlePowerPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_idlePower_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_idlePower_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__IDLE_POWER,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Heading feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addHeadingPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_heading_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_heading_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__HEADING,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Field Of View feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFieldOfViewPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_fieldOfView_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_fieldOfView_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__FIELD_OF_VIEW,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Enabled feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addEnabledPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_enabled_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_enabled_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__ENABLED,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Relays feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRelaysPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_relays_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_relays_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__RELAYS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Device feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDevicePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_device_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_device_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__DEVICE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Cell feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addCellPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_cell_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_cell_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__CELL,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Full Energy feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFullEnergyPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_fullEnergy_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_fullEnergy_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__FULL_ENERGY,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Watch Power feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addWatchPowerPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_watchPower_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_watchPower_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__WATCH_POWER,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Steerable feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSteerablePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_steerable_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_steerable_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__STEERABLE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Held Back feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addHeldBackPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_SensorSettings_heldBack_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_SensorSettings_heldBack_feature", "_UI_SensorSettings_type"),
				 LongwatchPackage.Literals.SENSOR_SETTINGS__HELD_BACK,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Note feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNotePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Noted_note_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Noted_note_feature", "_UI_Noted_type"),
				 LongwatchPackage.Literals.NOTED__NOTE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Columns feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addColumnsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Sensor_columns_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Sensor_columns_feature", "_UI_Sensor_type"),
				 LongwatchPackage.Literals.SENSOR__COLUMNS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Part feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addPartPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Sensor_part_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Sensor_part_feature", "_UI_Sensor_type"),
				 LongwatchPackage.Literals.SENSOR__PART,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Cost feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addCostPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Sensor_cost_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Sensor_cost_feature", "_UI_Sensor_type"),
				 LongwatchPackage.Literals.SENSOR__COST,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This returns Sensor.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/Sensor"));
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
		String label = ((Sensor)object).getId();
		return label == null || label.length() == 0 ?
			getString("_UI_Sensor_type") :
			getString("_UI_Sensor_type") + " " + label;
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

		switch (notification.getFeatureID(Sensor.class)) {
			case LongwatchPackage.SENSOR__ENERGY:
			case LongwatchPackage.SENSOR__SENSING_RANGE:
			case LongwatchPackage.SENSOR__RADIO_RANGE:
			case LongwatchPackage.SENSOR__K:
			case LongwatchPackage.SENSOR__IDLE_POWER:
			case LongwatchPackage.SENSOR__HEADING:
			case LongwatchPackage.SENSOR__FIELD_OF_VIEW:
			case LongwatchPackage.SENSOR__ENABLED:
			case LongwatchPackage.SENSOR__RELAYS:
			case LongwatchPackage.SENSOR__DEVICE:
			case LongwatchPackage.SENSOR__CELL:
			case LongwatchPackage.SENSOR__FULL_ENERGY:
			case LongwatchPackage.SENSOR__WATCH_POWER:
			case LongwatchPackage.SENSOR__STEERABLE:
			case LongwatchPackage.SENSOR__HELD_BACK:
			case LongwatchPackage.SENSOR__NOTE:
			case LongwatchPackage.SENSOR__COLUMNS:
			case LongwatchPackage.SENSOR__PART:
			case LongwatchPackage.SENSOR__COST:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
		}
		super.notifyChanged(notification);
	}

}
