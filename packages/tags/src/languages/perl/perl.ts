import { spelling } from '../../reading/spelling';
import { HASH_COMMENTS, ScannedLanguage } from '../language';
import { perlLiterals } from './literals';
import { scanPerl } from './perl-scanner';

export const perl: ScannedLanguage = {
    id: 'perl',
    extensions: ['.pl', '.pm', '.t'],
    names: ['cperl'],
    interpreters: ['perl'],
    parameterStyle: 'name: type',
    // In `Shop::Basket::new`, the capitals tell where the package's name ends.
    spelling: spelling('@%:', /(?:[$@]|(?<!\w)%)\w+|(?=[A-Z])\w+(?:::(?=[A-Z])\w+)*|\w+/, /^[$@%]?\d/),
    literals: perlLiterals,
    comments: HASH_COMMENTS,
    scan: scanPerl
};
