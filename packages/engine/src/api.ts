export { WorkerFailure } from '@ecb/workers';
export * from './engine';
export * from './model/answer';
export * from './model/digest';
export * from './model/outline';
export * from './model/questions';
export * from './model/search';
export * from './model/settings';
export * from './outline/outline-files';
