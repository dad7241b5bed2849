import { ScannedLanguage } from '../language';

export const tex: ScannedLanguage = {
    id: 'latex',
    extensions: ['.tex', '.ltx', '.sty', '.cls'],
    aliases: ['tex'],
    names: ['plain-tex', 'plaintex'],
    parameterStyle: 'name: type',
    scan: () => []
};

export const texinfo: ScannedLanguage = {
    id: 'texinfo',
    extensions: ['.texi', '.texinfo', '.txi'],
    parameterStyle: 'name: type',
    scan: () => []
};
