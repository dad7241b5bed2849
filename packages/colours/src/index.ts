export * from './coloured-languages';
export * from './file-language';
export * from './palette';
export * from './textmate';
export * from './themes';
