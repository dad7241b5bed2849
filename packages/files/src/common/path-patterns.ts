export * from '@ecb/core/lib/common/path-patterns';
