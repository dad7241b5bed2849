import { endOfLine } from '../../reading/characters';
import { matchAt, skip } from '../../scanning/matching';
import { ScannedLanguage } from '../language';
import { clauseLiterals } from '../prolog/clause-lexer';
import { PERCENT_COMMENTS } from '../prolog/prolog';
import { scanMercury } from './mercury-scanner';

const SIGN =
    /\/\*|\/\/|%|"|^[ \t]*(?::-\s*[a-z]|#[ \t]*(?:import|include|define|if)|@(?:interface|implementation|protocol|class|import)\b)/gm;
const STRING = /"(?:[^"\\\n]|\\.){0,1000}"/y;

/** Whether a text is Mercury. The first telling sign outside comments decides, because Mercury may go on to quote C. */
function isMercury(text: string): boolean {
    let end: number;
    for (let sign = matchAt(SIGN, text, 0); sign; sign = matchAt(SIGN, text, end)) {
        const { index, 0: found } = sign;
        if (found === '/*') {
            const closer = text.indexOf('*/', index + 2);
            end = closer < 0 ? text.length : closer + 2;
        } else if (found === '"') {
            end = Math.max(skip(STRING, text, index), index + 1);
        } else if (found === '//' || found === '%') {
            end = endOfLine(text, index);
        } else {
            return found.includes(':-');
        }
    }
    return false;
}

export const mercury: ScannedLanguage = {
    id: 'mercury',
    extensions: ['.m'],
    recognizes: isMercury,
    parameterStyle: 'name: type',
    literals: source => clauseLiterals(source, 'mercury'),
    comments: PERCENT_COMMENTS,
    isOptionalInTagsFile: tag => tag.specifier === 'clause',
    includesInTagsFile: true,
    scan: scanMercury
};
