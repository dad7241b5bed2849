import { Tag, TagKind } from '@ecb/tags/lib/model/tag';
import * as monaco from '@theia/monaco-editor-core';

const { SymbolKind } = monaco.languages;
const BY_KIND: Record<TagKind, monaco.languages.SymbolKind> = {
    include: SymbolKind.File,
    module: SymbolKind.Namespace,
    type: SymbolKind.Class,
    function: SymbolKind.Function,
    variable: SymbolKind.Variable,
    macro: SymbolKind.Constant,
    section: SymbolKind.String,
    region: SymbolKind.Namespace
};
const BY_SPECIFIER = new Map([
    ['package', SymbolKind.Package],
    ['struct', SymbolKind.Struct],
    ['union', SymbolKind.Struct],
    ['interface', SymbolKind.Interface],
    ['trait', SymbolKind.Interface],
    ['enum', SymbolKind.Enum],
    ['enumerator', SymbolKind.EnumMember],
    ['constant', SymbolKind.Constant],
    ['constructor', SymbolKind.Constructor],
    ['property', SymbolKind.Property]
]);

export function symbolKindOf({ kind, specifier }: Pick<Tag, 'kind' | 'specifier'>): monaco.languages.SymbolKind {
    return BY_SPECIFIER.get(specifier ?? '') ?? BY_KIND[kind];
}
