import { lexedLiterals } from '../../literals/scanned-literals';
import { spelling } from '../../reading/spelling';
import { ScannedLanguage } from '../language';
import { lexTex } from './tex-lexer';
import { scanTex } from './tex-scanner';
import { texinfoComments } from './texinfo-comments';
import { scanTexinfo } from './texinfo-scanner';

export const tex: ScannedLanguage = {
    id: 'latex',
    extensions: ['.tex', '.ltx', '.sty', '.cls'],
    aliases: ['tex'],
    names: ['plain-tex', 'plaintex'],
    parameterStyle: 'name: type',
    spelling: spelling('\\@:', /(?<!\\)\\[a-zA-Z@]+(?:_(?:\w|@)*:[a-zA-Z]*)?|\w+/),
    literals: source => lexedLiterals(lexTex(source), () => false),
    comments: { line: ['%'] },
    scan: scanTex
};

export const texinfo: ScannedLanguage = {
    id: 'texinfo',
    extensions: ['.texi', '.texinfo', '.txi'],
    parameterStyle: 'name: type',
    spelling: spelling('-', /\w+(?:-+\w+)*/),
    literals: texinfoComments,
    comments: { line: ['@c ', '@comment '] },
    scan: scanTexinfo
};
