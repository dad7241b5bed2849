import { execFileSync } from 'node:child_process';
import { CTAGS, findProgram } from '../../scripts/lib/system-programs.mjs';
import { ecbDefinitions, missingFrom, printDifferences, sourceLineOf } from './comparison.mjs';
import { count, percent, printTable } from './table.mjs';

/** Names that Universal Ctags makes up for what has none. */
const ANONYMOUS = /^(__anon|[aA]nonymous(Function|Class|Object)[\da-f]*$|<lambda>)/;

function ctagsDefinitions(files, { peer, kinds }) {
    const options = ['--options=NONE', `--language-force=${peer}`, '--sort=no', '-x', '--_xformat=%K\t%n\t%F\t%N', '-L', '-'];
    const output = execFileSync(findProgram(CTAGS), options, { input: files.join('\n'), maxBuffer: 2 ** 30, stdio: 'pipe' });
    return String(output)
        .split('\n')
        .map(row => row.split('\t'))
        .filter(([kind, , , name]) => kinds.includes(kind) && !ANONYMOUS.test(name))
        .map(([, line, file, name]) => ({ file, line: Number(line), name }));
}

/** Without spaces and, in code, without the qualifier that ctags keeps in some languages. */
function comparableName(name, languageId) {
    // Ctags escapes a leading `!`, and in Lua keeps the table, the brackets and the quotes around a key.
    const spelled = name.replace(/\s+/g, '').replace(/^\\x21/, '!');
    const squeezed = languageId === 'lua' ? spelled.replace(/^.*\[["']?(.*?)["']?\]$/, '$1').replaceAll('\\\\', '\\') : spelled;
    if (['lua', 'javascript', 'typescript', 'perl', 'kotlin', 'csharp'].includes(languageId)) {
        return squeezed.replace(/^.*[.:](?=.)/, '').replaceAll('`', '');
    }
    if (languageId === 'commonlisp') {
        return squeezed.replace(/^[^:(]+::?(?=.)/, '').replace(/^\\x21/, '!');
    }
    if (['c', 'cpp', 'objc'].includes(languageId)) {
        // Of a name that a macro makes, ctags keeps the macro.
        return squeezed.replace(/\(.+\)$/, '');
    }
    // Ctags keeps a heading's markup, or cuts the heading at it.
    return ['markdown', 'latex'].includes(languageId) ? '' : squeezed;
}

/** Of the functions that Universal Ctags finds, how many does ECB find? For documents, sections take their place. */
export async function ctagsRecall(corpora, showDifferences) {
    const rows = [];
    for (const corpus of corpora) {
        const files = corpus.files();
        const ours = await ecbDefinitions(files, corpus.id);
        const functions = ours.filter(({ kind, prototype }) => kind === 'section' || (kind === 'function' && !prototype));
        const subject = [corpus.note ? `${corpus.id}, ${corpus.note}` : corpus.id, corpus.tree, count(files.length)];
        if (!corpus.peer) {
            rows.push([...subject, 'no parser', '', '', count(functions.length)]);
            continue;
        }
        const theirs = ctagsDefinitions(files, corpus);
        const comparable = name => comparableName(name, corpus.id);
        const missed = missingFrom(ours, theirs, comparable);
        const extra = missingFrom(theirs, functions, comparable);
        const isSound = definition => corpus.mayDefine(sourceLineOf(definition), definition.name);
        const [soundTheirs, soundMissed] = corpus.mayDefine ? [theirs.filter(isSound), missed.filter(isSound)] : [];
        if (showDifferences) {
            printDifferences('ctags only', soundMissed ?? missed);
            printDifferences('ECB only', corpus.note ? [] : extra);
        }
        const recall = (all, lacking) => percent(all.length - lacking.length, all.length);
        const sound = soundTheirs ? `${recall(soundTheirs, soundMissed)} of ${count(soundTheirs.length)}` : '';
        rows.push([...subject, count(theirs.length), recall(theirs, missed), sound, corpus.note ? '' : count(extra.length)]);
    }
    printTable(['Language', 'Tree', 'Files', 'Ctags finds', 'ECB finds', 'Without false tags', 'Only ECB finds'], rows);
}
