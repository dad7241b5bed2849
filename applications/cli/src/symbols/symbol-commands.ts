// The arguments and flags of the commands that answer about symbols.
import { Access, ACCESSES } from '@ecb/index';
import { Command, InvalidArgumentError, Option } from 'commander';
import { collect } from '../collect';
import { describeError } from '../errors';
import { printable } from '../printable';
import { clearProgress } from '../progress-bar';
import { callPath, PathOptions } from './call-path';
import { find, FindOptions } from './find';
import { withInquiry } from './inquiry';
import { parseFrom } from './names';
import { RELATION_FLAGS } from './related-rows';

const EXIT_NOTHING_FOUND = 1;

const RELATION_HELP: Record<(typeof RELATION_FLAGS)[number], string> = {
    callers: 'print the calls of it',
    callees: 'print the definitions of what it calls',
    implementations: 'print what implements or overrides it, or the functions stored in a field',
    subtypes: 'print the types that directly extend or implement it',
    supertypes: 'print the types that it directly extends or implements'
};

export function addFindCommand(program: Command): void {
    const command = program
        .command('find')
        .description('print where a name is defined or used, after updating the index')
        .argument('<name>', 'a name, perhaps after its type: Shape.area')
        .argument('[dir]', 'the folder', '.')
        .option('--references', 'print its uses in code instead: with --from those of that symbol, or else of the name');
    for (const flag of RELATION_FLAGS) {
        const rivals = ['references', 'regexp', ...RELATION_FLAGS.filter(other => other !== flag)];
        command.addOption(new Option(`--${flag}`, RELATION_HELP[flag]).conflicts(rivals));
    }
    command
        .option('--regexp', 'take the name as a JavaScript regexp, for all defined names that it matches')
        .addOption(
            new Option('--from <file[:line[:column]]>', 'take the symbol that the name means there, as the IDE would')
                .argParser(parseFrom)
                .conflicts('regexp')
        )
        .option('--access <kind>', `print only rows of this kind: ${ACCESSES.join(', ')}; may be repeated`, parseAccess)
        .option('--certain', 'leave out the rows that are only possible')
        .option('--limit <number>', 'print at most this many rows', parseLimit)
        .option('--json', 'print one object per line')
        .option('--tags-file <file>', 'also look in a TAGS or tags file; may be repeated', collect)
        .action(async (name: string, folder: string, options: FindOptions & { tagsFile?: string[] }) => {
            checkName(name, command);
            if (options.regexp) {
                checkRegexp(name, command);
            }
            await withInquiry(folder, options.tagsFile ?? [], async inquiry =>
                setStatus(await find(inquiry, name, options, write))
            );
        });
}

export function addPathCommand(program: Command): void {
    program
        .command('path')
        .description('print the shortest chains of calls from one function to another, after updating the index')
        .argument('<from>', 'the function that calls, perhaps after its type: Shape.draw')
        .argument('<to>', 'the function that is reached')
        .argument('[dir]', 'the folder', '.')
        .option('--json', 'print one {steps} object per chain')
        .action(async (from: string, to: string, folder: string, options: PathOptions, command: Command) => {
            [from, to].forEach(name => checkName(name, command));
            await withInquiry(folder, [], async inquiry => setStatus(await callPath(inquiry, [from, to], options, write)));
        });
}

function write(text: string): void {
    clearProgress();
    process.stdout.write(text);
}

function setStatus(results: number): void {
    if (results === 0) {
        process.exitCode = EXIT_NOTHING_FOUND;
    }
}

function parseAccess(value: string, earlier: Access[] = []): Access[] {
    const access = ACCESSES.find(each => each === value);
    if (!access) {
        throw new InvalidArgumentError(`Allowed choices are ${ACCESSES.join(', ')}.`);
    }
    return [...earlier, access];
}

function parseLimit(value: string): number {
    if (!/^\d+$/.test(value) || Number(value) === 0) {
        throw new InvalidArgumentError('A limit is a whole number of at least 1.');
    }
    return Number(value);
}

function checkName(name: string, command: Command): void {
    if (!name || /[\n\r]/.test(name)) {
        command.error('error: a name cannot be empty, or have several lines');
    }
}

function checkRegexp(source: string, command: Command): void {
    try {
        new RegExp(source, 'u');
    } catch (error) {
        command.error(
            `error: the regexp /${printable(source)}/ is not valid: ${describeError(error).replace(/^.*: /s, '').toLowerCase()}`
        );
    }
}
