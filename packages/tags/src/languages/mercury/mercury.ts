import { ScannedLanguage } from '../language';

export const mercury: ScannedLanguage = {
    id: 'mercury',
    extensions: ['.m'],
    recognizes: text => /^:-/m.test(text),
    parameterStyle: 'name: type',
    scan: () => []
};
