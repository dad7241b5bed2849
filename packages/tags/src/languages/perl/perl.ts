import { HASH_COMMENTS, ScannedLanguage } from '../language';
import { scanPerl } from './perl-scanner';

export const perl: ScannedLanguage = {
    id: 'perl',
    extensions: ['.pl', '.pm', '.t'],
    names: ['cperl'],
    interpreters: ['perl'],
    parameterStyle: 'name: type',
    comments: HASH_COMMENTS,
    scan: scanPerl
};
