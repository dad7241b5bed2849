export * from './file-sniffer';
export * from './sync/synchronizer';
export * from './tree/tree-source';
export * from './versioned-storage';
export * from './window-contribution';
