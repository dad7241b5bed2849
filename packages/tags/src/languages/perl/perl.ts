import { ScannedLanguage } from '../language';

export const perl: ScannedLanguage = {
    id: 'perl',
    extensions: ['.pl', '.pm', '.t'],
    names: ['cperl'],
    interpreters: ['perl'],
    parameterStyle: 'name: type',
    scan: () => []
};
