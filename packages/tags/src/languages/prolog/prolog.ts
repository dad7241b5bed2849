import { ScannedLanguage } from '../language';

export const prolog: ScannedLanguage = {
    id: 'prolog',
    extensions: ['.prolog', '.pl'],
    interpreters: ['swipl'],
    parameterStyle: 'name: type',
    scan: () => []
};
