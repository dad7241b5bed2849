// Extensions import these names from here, because this module was released.
export * from '@ecb/settings/lib/common/renamed-settings';
