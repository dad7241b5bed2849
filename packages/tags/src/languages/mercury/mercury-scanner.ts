import { checkNesting } from '../../model/limits';
import { SourceText } from '../../model/source-text';
import { Protection, Tag, withDetails } from '../../model/tag';
import { TokenKind } from '../../scanning/token-tree';
import { Clause, clausesOf } from '../prolog/clause-lexer';
import { Predicates } from '../prolog/predicates';
import { cut, unwrapped } from '../prolog/terms';
import { Declarations, mercuryCallable } from './declarations';

interface Module {
    tag?: Tag;
    tags: Tag[];
    /** What the current section, interface or implementation, gives its declarations. */
    protection?: Protection;
    predicates: Predicates;
}

/** The file's own module is one tag beside the others. A nested module holds its tags. */
export function scanMercury(source: SourceText): Tag[] {
    const declarations = new Declarations(source);
    const file: Module = { tags: [], predicates: new Predicates(source) };
    const modules = [file];
    const closeModule = (end: number): void => {
        const { tag, tags } = modules.pop() as Module;
        withDetails(tag as Tag, { children: tags }).range.end = source.positionAt(end);
    };
    let lastEnd = 0;
    for (const clause of clausesOf(source, 'mercury')) {
        const module = modules[modules.length - 1];
        const [first, keyword] = clause.tokens;
        lastEnd = clause.end;
        if (first.text !== ':-') {
            module.tags.push(...firstClause(clause, module.predicates));
            continue;
        }
        module.predicates.interrupt();
        if (keyword?.text === 'interface' || keyword?.text === 'implementation') {
            module.protection = keyword.text === 'interface' ? 'public' : 'private';
            module.tags.push(source.tag('section', clause, keyword));
            continue;
        }
        const tags = declarations.tagsOf(clause, clause.tokens.slice(1));
        for (const tag of tags) {
            const isMember = tag.kind !== 'include' && tag.specifier !== 'end_module';
            module.tags.push(isMember ? withDetails(tag, { protection: module.protection }) : tag);
        }
        if (keyword?.text === 'module' && tags.length > 0 && module.protection) {
            checkNesting(modules.length);
            modules.push({ tag: tags[0], tags: [], predicates: new Predicates(source) });
        } else if (keyword?.text === 'end_module' && module !== file) {
            closeModule(clause.end);
        }
    }
    while (modules.length > 1) {
        closeModule(lastEnd);
    }
    return file.tags;
}

function firstClause(clause: Clause, predicates: Predicates): Tag[] {
    const [left, , neck] = cut(clause.tokens, ':-', '-->');
    const [call, , equals = ''] = cut(unwrapped(left), '=');
    const head = mercuryCallable(call);
    if (!head) {
        return [];
    }
    // A state variable stands for two arguments, and a grammar rule has two hidden ones.
    const states = head.arguments.filter(([mark, name]) => mark.text === '!' && name?.kind === TokenKind.Variable);
    const arity = head.arguments.length + states.length + (neck === '-->' ? 2 : 0);
    const tag = predicates.addClause(clause, head, `${arity}${equals}`, { specifier: 'clause' });
    return tag ? [tag] : [];
}
