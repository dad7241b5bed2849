export * from '@ecb/engine/lib/vc/vc-system';
