import { checkedOptions, DEFAULT_OPTIONS, LINK_STYLES, OptionError, SiteOptions, THEMES, WRAPPERS } from '@ecb/html/lib/options';
import { readSource } from '@ecb/index';
import { ENDING_SIGNALS } from '@ecb/index/lib/replace/replace-file';
import { counted } from '@ecb/index/lib/support/wording';
import { Command, Option } from 'commander';
import { collect } from './collect';
import { describeError, reportError, reportNotice } from './errors';
import { checkedFolder } from './index-tree';
import { printable } from './printable';
import { clearProgress, terminalProgress } from './progress-bar';

/** On the command line, `header` and `footer` are the names of files and not texts. */
type HtmlFlags = Partial<SiteOptions> & { output: string };

export function addHtmlCommand(program: Command): void {
    const choice = (flags: string, description: string, choices: readonly string[], fallback: string): Option =>
        new Option(flags, description).choices(choices).default(fallback);
    program
        .command('html')
        .description('export a tree as a static, cross-linked site')
        .argument('[dir]', 'the folder', '.')
        .requiredOption('-o, --output <dir>', 'where to write it: a new or empty folder, or an earlier export')
        .option('--title <text>', "the site's name (default: the folder's)")
        .addOption(choice('--theme <name>', "all but light and dark follow the reader's system", THEMES, DEFAULT_OPTIONS.theme))
        .option('--header <file>', 'HTML for the top of each page, with {{title}}, {{path}}, {{name}} and {{root}}')
        .option('--footer <file>', 'the same for its end')
        .addOption(choice('--link-style <style>', 'how a link in code is underlined', LINK_STYLES, DEFAULT_OPTIONS.linkStyle))
        .option('--extension <ext>', 'of the pages', DEFAULT_OPTIONS.extension)
        .option('--link-extension <ext>', 'of the pages as links name them; may be empty (default: the same)')
        .option('--definitions-index <name>', 'the page of the index of definitions', DEFAULT_OPTIONS.definitionsIndex)
        .option('--uses-index <name>', 'the page of the index of uses', DEFAULT_OPTIONS.usesIndex)
        .option('--split-index', 'split both by first letter, also if they are small')
        .option('--include <pattern>', 'export only what matches, as a line of .gitignore would; may be repeated', collect)
        .option('--exclude <pattern>', 'leave out what matches; may be repeated', collect)
        .option('--link-comments', 'link the names in comments')
        .option('--link-strings', 'link the names in strings')
        .option('--cross-language', 'link a name that its own language does not define to those of others')
        .option('--no-cross-language', 'link within each language only (default)')
        .option('--tags-file <file>', 'take the definitions from a TAGS or tags file')
        .addOption(
            choice(
                '--wrapper <element>',
                "an element around the code, with the theme's colours",
                WRAPPERS,
                DEFAULT_OPTIONS.wrapper
            )
        )
        .option('--inline-styles', 'write the colours into each element, for pasting into other pages')
        .action(async (folder: string, flags: HtmlFlags, command: Command) => {
            try {
                if (!flags.output) {
                    throw new OptionError('the name of the output folder cannot be empty');
                }
                checkedOptions(flags);
            } catch (error) {
                command.error(`error: ${printable(describeError(error))}`);
            }
            await exportHtml(folder, flags);
        });
}

async function exportHtml(folder: string, { output, header, footer, ...options }: HtmlFlags): Promise<void> {
    checkedFolder(folder);
    const templates = { header: readTemplate(header), footer: readTemplate(footer) };
    // The exporter is loaded only here, so that the other commands start more quickly.
    const { exportSite } = await import('@ecb/html/lib/export-site.js');
    const progress = terminalProgress('Exporting');
    const abort = new AbortController();
    const interrupt = (signal: NodeJS.Signals): void => abort.abort(signal);
    ENDING_SIGNALS.forEach(signal => process.once(signal, interrupt));
    try {
        const summary = await exportSite(folder, output, { ...options, ...templates }, { progress, signal: abort.signal });
        const { start, sources, changed, removed, problems, notices } = summary;
        clearProgress();
        notices.forEach(reportNotice);
        problems.forEach(reportError);
        const changes =
            changed + removed === 0
                ? 'nothing changed'
                : `${counted(changed, 'file')} written, ${removed.toLocaleString('en')} removed`;
        console.log(`${counted(sources, 'source')} (${changes}) in ${printable(start)}`);
    } finally {
        ENDING_SIGNALS.forEach(signal => process.off(signal, interrupt));
        if (abort.signal.aborted) {
            clearProgress();
            process.kill(process.pid, abort.signal.reason as NodeJS.Signals);
        }
    }
}

function readTemplate(file: string | undefined): string | undefined {
    try {
        return file === undefined ? undefined : readSource({ path: file, language: 'none' }).text.replace(/\r\n?/g, '\n');
    } catch (error) {
        throw new Error(`${file}: ${describeError(error)}`, { cause: error });
    }
}
