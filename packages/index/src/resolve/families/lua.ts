import { Family } from '../conventions';

export const lua: Family = { operators: ['.', ':'], selfWords: ['self'], directoryFiles: /^init\.lua$/ };
