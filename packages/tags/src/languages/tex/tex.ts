import { ScannedLanguage } from '../language';
import { scanTex } from './tex-scanner';
import { scanTexinfo } from './texinfo-scanner';

export const tex: ScannedLanguage = {
    id: 'latex',
    extensions: ['.tex', '.ltx', '.sty', '.cls'],
    aliases: ['tex'],
    names: ['plain-tex', 'plaintex'],
    parameterStyle: 'name: type',
    comments: { line: ['%'] },
    scan: scanTex
};

export const texinfo: ScannedLanguage = {
    id: 'texinfo',
    extensions: ['.texi', '.texinfo', '.txi'],
    parameterStyle: 'name: type',
    comments: { line: ['@c ', '@comment '] },
    scan: scanTexinfo
};
