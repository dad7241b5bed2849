import { FORMATS } from '@ecb/index';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { collect } from './collect';
import { describeError, reportError } from './errors';
import { addHtmlCommand } from './html';
import { indexTree } from './index-tree';
import { readVersion } from './installation';
import { languageOption, pathsWithLanguages } from './language-option';
import { outline } from './outline';
import { addOverviewCommand } from './overview/overview-command';
import { DEFAULT_PORT } from './ports';
import { serve } from './serve';
import { addFindCommand, addPathCommand } from './symbols/symbol-commands';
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

function servingCommand(): Command {
    return new Command('ecb')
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
}

/** Whether the arguments are only the flags for serving and a subcommand's name, where a folder of that name exists. */
function servesFolder(name: string): boolean {
    const args = process.argv.slice(2);
    if (!args.includes(name) || !existsSync(name)) {
        return false;
    }
    const { operands, unknown } = servingCommand().parseOptions(args);
    return operands.length === 1 && operands[0] === name && unknown.length === 0;
}

function createProgram(): Command {
    const program = servingCommand();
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
    addFindCommand(program);
    if (!servesFolder('path')) {
        addPathCommand(program);
    }
    if (!servesFolder('overview')) {
        addOverviewCommand(program);
    }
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

async function main(): Promise<void> {
    await createProgram().parseAsync();
}

main().catch((error: unknown) => {
    if (error instanceof CommanderError) {
        process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
    } else {
        reportError(describeError(error));
    }
});
