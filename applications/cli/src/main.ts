import { FORMATS } from '@ecb/index';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { collect } from './collect';
import { describeError, reportError } from './errors';
import { find, FindOptions } from './find';
import { addHtmlCommand } from './html';
import { indexTree } from './index-tree';
import { readVersion } from './installation';
import { languageOption, pathsWithLanguages } from './language-option';
import { outline } from './outline';
import { DEFAULT_PORT } from './ports';
import { printable } from './printable';
import { serve } from './serve';
import { tags, TagsOptions } from './tags';

const EXIT_WRONG_USAGE = 2;

function parsePort(value: string): number {
    if (!/^\d+$/.test(value) || Number(value) > 65535) {
        throw new InvalidArgumentError('A port is a number from 0 to 65535.');
    }
    return Number(value);
}

function parseHostname(value: string): string {
    // Node would take an empty name to mean every address.
    if (!value.trim()) {
        throw new InvalidArgumentError('A hostname cannot be empty.');
    }
    return value.replace(/^\[(.*)\]$/, '$1');
}

function parsePlace(value: string): FindOptions['from'] {
    const [, file = value, line] = /^(.+?):([1-9]\d*)(?::\d+)?:?$/.exec(value) ?? [];
    return { path: file, line: line ? Number(line) : undefined };
}

function checkName(name: string, { regexp }: FindOptions, command: Command): void {
    if (!name || /[\n\r]/.test(name)) {
        command.error('error: a name cannot be empty, or have several lines');
    }
    try {
        new RegExp(regexp ? name : '', 'u');
    } catch (error) {
        command.error(
            `error: the regexp /${printable(name)}/ is not valid: ${describeError(error).replace(/^.*: /s, '').toLowerCase()}`
        );
    }
}

function createProgram(): Command {
    const program = new Command('ecb')
        .description('An IDE for reading code. Serves it on a folder or file, and prints the URL to open.')
        .version(readVersion())
        .exitOverride()
        .enablePositionalOptions()
        .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'ecb:')) })
        .argument('[path]', 'the folder or file to read', '.')
        .option('--port <number>', `the port to listen on (default: ${DEFAULT_PORT}, or the next free one)`, parsePort)
        .option('--hostname <name>', 'the address to listen on (default: loopback)', parseHostname)
        .option('--no-open', 'do not open a browser')
        .option('--verbose', "show the server's log")
        .action(serve);
    program
        .command('outline')
        .description("print each file's tags")
        .argument('<file...>', 'source files')
        .option('--json', 'print one {file, language, tags} object per line')
        .addOption(languageOption())
        .action((_files, options: { json?: boolean }, command: Command) => outline(pathsWithLanguages(command), options));
    program
        .command('tags')
        .description('write a tags file for Emacs or Vim')
        .argument('<path...>', 'source files and folders, or - for a list of them on stdin')
        .addOption(
            new Option('--format <format>', 'etags for Emacs, or ctags for Vim').choices(Object.keys(FORMATS)).default('etags')
        )
        .option('-o, --output <file>', 'the file to write, or - for stdout (default: TAGS, or tags for ctags)')
        .option('-a, --append', 'keep the tags of other files that the output has')
        .addOption(languageOption())
        .option('--exclude <pattern>', 'leave out what matches, as a line of .gitignore would; may be repeated', collect)
        .option('--declarations', 'also write prototypes, externs and the first clauses of Mercury')
        .option('-D, --no-defines', 'leave out macros without parameters, and enumerators')
        .action((_paths, options: TagsOptions, command: Command) => tags(pathsWithLanguages(command), options));
    program
        .command('index')
        .description("build or update a tree's index of definitions")
        .argument('[dir]', 'the folder', '.')
        .option('--rebuild', 'read every file again')
        .action(indexTree);
    program
        .command('find')
        .description('print where a name is defined or used, after updating the index')
        .argument('<name>', 'a name, perhaps after its type: Shape.area')
        .argument('[dir]', 'the folder', '.')
        .option('--references', 'print its uses in code instead')
        .option('--regexp', 'take the name as a JavaScript regexp, for all defined names that it matches')
        .option('--json', 'print one object per line')
        .addOption(
            new Option('--from <file[:line]>', 'print what the name means there, as the IDE would')
                .argParser(parsePlace)
                .conflicts(['references', 'regexp'])
        )
        .option('--tags-file <file>', 'also look in a TAGS or tags file; may be repeated', collect)
        .action(async (name: string, folder: string, options: FindOptions, command: Command) => {
            checkName(name, options, command);
            await find(name, folder, options);
        });
    addHtmlCommand(program);
    return program;
}

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') {
        reportError(`cannot write the output: ${describeError(error)}`);
    }
    process.exit();
});

createProgram()
    .parseAsync()
    .catch((error: unknown) => {
        if (error instanceof CommanderError) {
            process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
        } else {
            reportError(describeError(error));
        }
    });
