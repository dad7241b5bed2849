export * from './vc/version-control';
