export * from './calls';
export * from './describe-error';
export * from './in-this-thread';
export * from './job-queue';
export * from './launchers';
export * from './serve';
export * from './supervisor';
export * from './time-limit';
