export * from '@ecb/engine/lib/vc/model/vc-state';
