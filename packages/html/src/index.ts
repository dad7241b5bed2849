export * from './export-site';
export * from './options';
export * from './single-page';
